import {
  type BrowserWord,
  browserWordsIn,
  OWN_WORDS_VARIABLE,
  type OwnWords,
  type Words,
} from '../../base/words/words.js';

// The build puts the author's own words, if there are any, at the start of this script.
const own: OwnWords | undefined = Reflect.get(globalThis, OWN_WORDS_VARIABLE);

/** The site's own words in the language of this page. */
export const WORDS: Pick<Words, BrowserWord> = browserWordsIn(document.documentElement.lang, own);
