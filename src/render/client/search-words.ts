import { type SearchWord, searchWordsIn, type Words } from '../../base/words/words.js';
import { OWN_WORDS } from './own-words.js';

/** The search's words in the language of this page. */
export const WORDS: Pick<Words, SearchWord> = searchWordsIn(document.documentElement.lang, OWN_WORDS);
