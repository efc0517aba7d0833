import { singularsOf } from './plurals.js';

/** One word of a query, in lower case. */
export interface Term {
  /** As it was typed, and last with symbols as the pages show them. Each finds the words that begin with it. */
  spellings: string[];
  /** These find only whole words. */
  singulars: string[];
}

/** Soft hyphens and other marks for line breaking, which part no word. */
export const INVISIBLE = /[\u00ad\u200b\u2060]/g;

/** What a reader asks for. */
export interface Query {
  text: string;
  /** The whole query with symbols as the pages show them, in its own letter case. */
  decoded: string;
  terms: Term[];
}

/** What Isabelle's editor turns into symbols. */
const ABBREVIATIONS =
  '==> ⟹ --> ⟶ <--> ⟷ <-> ⟷ => ⇒ -> → <- ← == ≡ !! ⋀ <= ≤ >= ≥ ~= ≠ /\\ ∧ \\/ ∨ % λ [| ⟦ |] ⟧ |- ⊢ ... …';

function abbreviated(term: string): string | undefined {
  const table = ABBREVIATIONS.split(' ');
  const position = table.indexOf(term);
  return position % 2 === 0 ? table[position + 1] : undefined;
}

export function parseQuery(typed: string, glyphs: ReadonlyMap<string, string>): Query {
  const text = typed.replace(INVISIBLE, '').trim().replace(/\s+/g, ' ');
  const words = text ? text.split(' ') : [];
  const decode = (word: string): string =>
    abbreviated(word) ?? word.replace(/\\<(\w+)>/g, (symbol, name: string) => glyphs.get(name) ?? symbol);
  return {
    text,
    decoded: words.map(decode).join(' '),
    terms: words.map((word) => ({
      spellings: [...new Set([word.toLowerCase(), decode(word).toLowerCase()])],
      singulars: singularsOf(word.toLowerCase()),
    })),
  };
}

/** For lower-case text. A scan asks this very often, and comparing is much quicker than the pattern. */
function isWordCharacter(character = ' '): boolean {
  if (character > 'z') return /[\p{L}\p{N}]/u.test(character);
  return character >= 'a' || (character >= '0' && character <= '9');
}

function isWordStart(text: string, start: number): boolean {
  return !isWordCharacter(text[start - 1]) || !isWordCharacter(text[start]);
}

/** Whether `matches` would find any, which is much quicker to tell than where. */
export function startsWord(text: string, spellings: readonly string[]): boolean {
  for (const spelling of spellings)
    for (let start = text.indexOf(spelling); start >= 0; start = text.indexOf(spelling, start + 1))
      if (isWordStart(text, start)) return true;
  return false;
}

export interface Match {
  start: number;
  end: number;
  /** Whether a word ends where it does. */
  isWhole: boolean;
}

/** Where a term starts a word in lower-case text, in order. An underscore parts words. */
export function matches(text: string, spellings: readonly string[], limit = 20): Match[] {
  const found: Match[] = [];
  for (const spelling of spellings) {
    let count = 0;
    for (
      let start = text.indexOf(spelling);
      start >= 0 && count < limit;
      start = text.indexOf(spelling, start + spelling.length)
    ) {
      if (!isWordStart(text, start)) continue;
      const end = start + spelling.length;
      found.push({ start, end, isWhole: !isWordCharacter(spelling.at(-1)) || !isWordCharacter(text[end]) });
      count++;
    }
  }
  return found.sort((a, b) => a.start - b.start);
}

/** Where the term or its singular stands, in order. */
export function termMatches(text: string, { spellings, singulars }: Term, limit = 20): Match[] {
  const found = matches(text, spellings, limit);
  if (singulars.length === 0) return found;
  // Most words that begin as the singular does are longer, so more of them are looked at.
  const whole = matches(text, singulars, 10 * limit).filter(({ isWhole }) => isWhole);
  return [...found, ...whole.slice(0, limit)].sort((a, b) => a.start - b.start);
}

/** Lower case that keeps every offset, which `İ` would not. */
export const lowered = (text: string): string => text.replaceAll('İ', 'I').toLowerCase();

/** The query without quotes and other punctuation, to try where it finds nothing as it is. */
export function withoutPunctuation(text: string): string {
  return text
    .replace(/(\\<\w+>)|[^\p{L}\p{N}_ ]/gu, (_, symbol?: string) => symbol ?? ' ')
    .replace(/ +/g, ' ')
    .trim();
}
