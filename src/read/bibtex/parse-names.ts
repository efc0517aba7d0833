import { FOREIGN_LETTERS, groupEnd, pieces } from './text.js';

export interface NameWord {
  text: string;
  /** The space, hyphen or tie that came before it. */
  separator: string;
}

export interface Name {
  first: NameWord[];
  von: NameWord[];
  last: NameWord[];
  junior: NameWord[];
}

/** The names of an `author` or `editor` field, which `and` separates. Only biber knows letters beyond ASCII. */
export function parseNames(field: string, letters: RegExp = /[A-Za-z]/): Name[] {
  if (field === '') return [];
  const isLower = (word: NameWord): boolean => isLowerCase(word, letters);
  return splitAtAnd(field).map((name) => parseName(name, isLower));
}

/** The pieces between each `and` that stands outside braces. They may start with a blank. */
export function splitAtAnd(field: string): string[] {
  const items: string[] = [];
  let start = 0;
  for (let index = 0; index < field.length; index++) {
    if (field[index] === '{') {
      index = groupEnd(field, index) - 1;
    } else if (field[index] === ' ' && field.slice(index, index + 5).toLowerCase() === ' and ') {
      items.push(field.slice(start, index));
      start = index + 4;
    }
  }
  return [...items, field.slice(start)];
}

/** Whether this is the `others` that stands for "et al.". */
export function isOthers({ first, von, last, junior }: Name): boolean {
  return first.length + von.length + junior.length === 0 && last.length === 1 && last[0]?.text === 'others';
}

/** Reads `First von Last`, `von Last, First` or `von Last, Junior, First`. */
function parseName(text: string, isLower: (word: NameWord) => boolean): Name {
  const [words = [], second, ...rest] = commaParts(text);
  if (second) {
    const given = rest.length > 0 ? { junior: second, first: rest.flat() } : { junior: [], first: second };
    return { ...given, ...splitSurname(words, isLower) };
  }
  let start = words.slice(0, -1).findIndex(isLower);
  if (start >= 0)
    return { first: words.slice(0, start), junior: [], ...splitSurname(words.slice(start), isLower) };
  start = Math.max(words.length - 1, 0);
  while (start > 0 && words[start]?.separator === '-') start--;
  return { first: words.slice(0, start), von: [], last: words.slice(start), junior: [] };
}

function splitSurname(words: NameWord[], isLower: (word: NameWord) => boolean): Pick<Name, 'von' | 'last'> {
  const end = words.slice(0, -1).findLastIndex(isLower) + 1;
  return { von: words.slice(0, end), last: words.slice(end) };
}

function commaParts(text: string): NameWord[][] {
  let words: NameWord[] = [];
  const parts = [words];
  let separator = '';
  for (let index = 0; index < text.length; ) {
    const start = index;
    while (index < text.length && !' ,-~'.includes(text.charAt(index))) {
      index = text[index] === '{' ? groupEnd(text, index) : index + 1;
    }
    if (index > start) {
      words.push({ text: text.slice(start, index), separator });
      separator = '';
    }
    const char = text.charAt(index++);
    if (char === ',') {
      words = [];
      parts.push(words);
    }
    separator ||= char === ',' ? ' ' : char;
  }
  while (parts.at(-1)?.length === 0) parts.pop();
  return parts;
}

/** The first letter decides. Ordinary groups have no case. */
function isLowerCase(word: NameWord, letters: RegExp): boolean {
  for (const { kind, text } of pieces(word.text)) {
    if (kind === 'group') continue;
    const command = kind === 'special' ? (/^\{\\([A-Za-z]*)/.exec(text)?.[1] ?? '') : '';
    const letter = letters.exec(FOREIGN_LETTERS.get(command) ?? text.replace(command, ''))?.[0];
    if (letter || kind === 'special') return letter !== undefined && letter !== letter.toUpperCase();
  }
  return false;
}
