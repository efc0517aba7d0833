import { isOthers, type Name, type NameWord } from './parse-names.js';
import { groupEnd, pieces } from './text.js';

export type NameForm = (name: Name) => string;

/** Ludwig van Beethoven */
export const fullName: NameForm = (name) => tied(spell(name.first)) + surname(name) + junior(name);

/** L.~van Beethoven */
export const initialsFirst: NameForm = (name) => tied(abbreviate(name.first)) + surname(name) + junior(name);

/** van Beethoven, L. */
export const initialsLast: NameForm = (name) =>
  surname(name) + junior(name) + afterComma(abbreviate(name.first));

/** Knuth, D.E. */
export const closeInitialsLast: NameForm = (name) =>
  surname(name) + junior(name) + afterComma(name.first.map((word) => `${initial(word)}.`).join(''));

/** van Beethoven */
export const surname: NameForm = (name) => tied(spell(name.von)) + spell(name.last);

/** "A", "A and B", "A, B, and C" or "A et~al."; or, given a separator, that between all names. */
export function listNames(names: readonly Name[], form: NameForm, separator?: string): string {
  return names
    .map((name, index) => {
      if (index === 0) return form(name);
      if (index < names.length - 1) return (separator ?? ', ') + form(name);
      const comma = names.length > 2 ? ',' : '';
      return isOthers(name) ? `${comma} et~al.` : (separator ?? `${comma} and `) + form(name);
    })
    .join('');
}

/** "A", "A and B" or "A et~al.", by surname. */
export function shortNames(names: readonly Name[]): string {
  return names[0] && names.length > 2 ? `${surname(names[0])} et~al.` : listNames(names, surname);
}

/** The first letter or special character. */
export function initial({ text }: NameWord): string {
  const match = /[A-Za-z]|\P{ASCII}\p{M}*|\{\\/u.exec(text);
  if (match?.[0] === '{\\') return text.slice(match.index, groupEnd(text, match.index));
  return match?.[0] ?? '';
}

export function spell(words: readonly NameWord[]): string {
  return joinWords(words, (word) => word.text);
}

function abbreviate(words: readonly NameWord[]): string {
  return joinWords(words, (word) => `${initial(word)}.`);
}

function junior(name: Name): string {
  return afterComma(spell(name.junior));
}

function afterComma(text: string): string {
  return text && `, ${text}`;
}

/** BibTeX ties the last word of a part, and any word that follows fewer than three characters. */
export function joinWords(words: readonly NameWord[], show: (word: NameWord) => string): string {
  let text = '';
  let short = true;
  for (const [index, word] of words.entries()) {
    if (index > 0) {
      short &&= isShort(text);
      if (word.separator !== ' ') text += word.separator;
      else text += short || index === words.length - 1 ? '~' : ' ';
    }
    text += show(word);
  }
  return text;
}

function tied(text: string): string {
  return text && text + (isShort(text) ? '~' : ' ');
}

export function isShort(text: string): boolean {
  const sizes = pieces(text).map((piece) => (piece.kind === 'special' ? 1 : Buffer.byteLength(piece.text)));
  return sizes.reduce((sum, size) => sum + size, 0) < 3;
}
