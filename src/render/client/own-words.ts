import { OWN_WORDS_VARIABLE, type OwnWords } from '../../base/words/words.js';

/** The build puts the author's own words, if there are any, at the start of the main script. */
export const OWN_WORDS: OwnWords | undefined = Reflect.get(globalThis, OWN_WORDS_VARIABLE);
