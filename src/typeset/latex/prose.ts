import { Cat, type Token } from '../../read/tex/tokens.js';

const LONGEST_QUOTE = 40;

/** Words of lengths and rules, which TeX reads and does not print. */
const KEYWORDS = /\b(plus|minus|fil+|width|height|depth|to|by|spread|true|pt|mm|cm|in|em|ex|bp|pc|mu|sp)\b/g;

/**
 * The start of the prose that the tokens hold, if they hold any. It is judged by its looks, since tokens that are
 * dropped cannot be run: prose is two words in a row, which a name, a length or a list of keys never is.
 */
export function proseIn(tokens: readonly Token[]): string | undefined {
  const pieces = tokens
    .map(({ cat, text }) => {
      if (cat === Cat.Active) return ' ';
      return cat === Cat.Letter || cat === Cat.Other || cat === Cat.Space ? text : '\n';
    })
    .join('')
    .split('\n');
  const prose = pieces.find(
    (piece) => !piece.includes('=') && /\p{L}{2}[:.]? +\p{L}{2}/u.test(piece.replace(KEYWORDS, '')),
  );
  if (prose === undefined) return undefined;
  const text = prose.trim();
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE).trimEnd()}…` : text;
}
