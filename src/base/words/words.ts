import { BROWSER_WORDS, PAGE_WORDS, SEARCH_WORDS, type Translations } from './table.js';

export type BrowserWord = keyof typeof BROWSER_WORDS;
export type SearchWord = keyof typeof SEARCH_WORDS;
export type Word = keyof typeof PAGE_WORDS | BrowserWord | SearchWord;

/** The site's own words in one language. */
export type Words = Readonly<Record<Word, string>>;

/** What an author adds to the table or changes in it, by language: `{ it: { search: 'Cerca' } }`. */
export type OwnWords = Readonly<Record<string, Partial<Words>>>;

export const DEFAULT_LANGUAGE = 'en';

/** The global variable in which the browser's script finds the author's words. */
export const OWN_WORDS_VARIABLE = 'isadocWords';

/** Each word is the author's for `de-CH`, or else theirs for `de`, the table's for `de`, or the English one. */
function translate<K extends Word>(
  table: Readonly<Record<K, Translations>>,
  language: string,
  own: OwnWords,
): Record<K, string> {
  const [general = ''] = language.toLowerCase().split('-');
  const keys = Object.keys(table) as K[];
  const entries = keys.map((key) => {
    const row: Readonly<Record<string, string>> = table[key];
    return [key, own[language]?.[key] ?? own[general]?.[key] ?? row[general] ?? table[key].en];
  });
  return Object.fromEntries(entries);
}

export function browserWordsIn(language: string, own: OwnWords = {}): Pick<Words, BrowserWord> {
  return translate(BROWSER_WORDS, language, own);
}

export function searchWordsIn(language: string, own: OwnWords = {}): Pick<Words, SearchWord> {
  return translate(SEARCH_WORDS, language, own);
}

export function wordsIn(language: string, own: OwnWords = {}): Words {
  return {
    ...translate(PAGE_WORDS, language, own),
    ...browserWordsIn(language, own),
    ...searchWordsIn(language, own),
  };
}

/** Puts the values in place of their names in braces. */
export function fill(template: string, values: Readonly<Record<string, string | number>>): string {
  return template.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
}

/** What readers call a kind such as `command` or `ML_type`. */
export function kindName(kind: string, words: Pick<Words, SearchWord>): string {
  const names: Readonly<Record<string, string>> = words;
  return names[`kind:${kind}`] ?? kind.replaceAll('_', ' ');
}
