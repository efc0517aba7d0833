import type { Printed } from '../../base/tree/value.js';
import { contentOf } from '../../read/isabelle/outer-lexer.js';
import type { Options } from '../../read/isabelle/root-file.js';
import type { Symbols } from '../../read/isabelle/symbols.js';
import type { Antiquotation } from '../../read/isabelle/text-parts.js';
import { isSet } from '../antiquotations/call.js';
import { LOGICAL, showsSource } from '../antiquotations/logical.js';

// Isabelle's output does not say which antiquotation a value is for. An edit within one shows only where the source
// says something of the value, and the value disagrees.

const ECHOING = /^(term|prop|typ|const|type|class|locale|bundle|lemma|term_type|const_typ|abbrev)$/;

/** Words that Isabelle prints as symbols, or that it prints for them. */
const NOTATION = /^(all|ex|un|int|o|some|the|if|then|else|let|in|case|of|uu\w*|suc|λ)$/;

/** Kinds of token that printing does not turn into one another: variables, numerals and the commonest operators. */
const KINDS = [/^[a-zα-ω]s?$/, /^\d+$/, /^[∧∨∀∃∪∩+*@#]$/];
const WORD = /^[a-z]/;

function tokensOf(text: string): string[] {
  const tokens =
    text
      .replace(/\\<\^\w+>|["?]/g, ' ')
      .toLowerCase()
      .match(/[a-z]\w*(?:\.[a-z]\w*)*|\d+|\S/gu) ?? [];
  return tokens.map((token) => token.replace(/^(?:\w+\.)+/, '')).filter((token) => !NOTATION.test(token));
}

/** Syntax and abbreviations add or take away tokens, so only a loss together with a gain of its kind counts. */
function differ(written: string, printed: string, isTheorem: boolean): boolean {
  const [a, b] = [tokensOf(written), tokensOf(printed)];
  const [inA, inB] = [new Set(a), new Set(b)];
  const [lost, gained] = [a.filter((token) => !inB.has(token)), b.filter((token) => !inA.has(token))];
  const trades = (kind: RegExp): boolean =>
    [lost, gained].every((tokens) => tokens.some((token) => kind.test(token)));
  if (KINDS.some(trades)) return true;
  if (!trades(WORD)) return false;
  const isSubstitution =
    a.length === b.length &&
    a.every((token, index) => token === b[index] || !(inB.has(token) || inA.has(b[index] ?? '')));
  const stem = (token: string): string => token.split('_')[0] ?? '';
  const stems = new Set(b.map(stem));
  // A constant alone prints as its operator in brackets, or as the function that it abbreviates.
  const isUnrelated =
    !a.some((token) => WORD.test(token) && stems.has(stem(token))) && !/^[(λ]/.test(printed);
  return isTheorem || isSubstitution || isUnrelated;
}

export interface Evidence {
  /** What the sources have for the theorems that the antiquotation names. */
  stated: string | undefined;
  options: Options;
  symbols: Symbols;
}

/** Whether the value cannot well be that of the antiquotation. */
export function contradicts(
  antiquotation: Antiquotation,
  value: Printed,
  { stated, options, symbols }: Evidence,
): boolean {
  const { name, arguments: tokens } = antiquotation;
  if (value.form === 'latex' || value.form === 'listing') return false;
  const isDisplay = isSet('display', antiquotation, options);
  if (value.form === (isDisplay ? 'inline' : 'display') && Object.hasOwn(LOGICAL, name)) return true;
  const written = symbols.decode(tokens.map((token) => contentOf(token).text).join(' '));
  const words = (text: string): string => text.replace(/[^A-Za-z\d]/g, '');
  const isLiteral =
    name === 'text' || name === 'cartouche' || (name === 'thm' && showsSource(antiquotation, options));
  if (words(written) === words(symbols.decode(value.text)) && (isLiteral || name === 'thm')) return false;
  if (isLiteral) return true;
  if (ECHOING.test(name)) return tokens[0]?.text !== '(' && differ(written, value.text, false);
  return stated !== undefined && differ(symbols.decode(stated), value.text, true);
}
