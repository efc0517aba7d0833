import { type BrowserWord, browserWordsIn, type Words } from '../../base/words/words.js';
import { OWN_WORDS } from './own-words.js';

/** The site's own words in the language of this page. */
export const WORDS: Pick<Words, BrowserWord> = browserWordsIn(document.documentElement.lang, OWN_WORDS);
