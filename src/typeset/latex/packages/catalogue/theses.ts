import type { Catalogue } from '../../declarations.js';
import { newunicodechar } from '../../kernel/unicode-characters.js';
import { appendix } from '../appendix.js';
import { exercise } from '../exercise/exercise.js';
import { glossaries, glossariesExtra } from '../glossaries/glossaries.js';
import { imakeidx } from '../imakeidx.js';
import { importing, subfiles } from '../subfiles.js';
import { titling } from '../titling.js';
import { xr } from '../xr.js';

/** The parts of a long document, and the files that it is spread over. */
export const THESES: Catalogue = {
  appendix,
  // It only changes the numbers in the footers of slides.
  appendixnumberbeamer: {},
  exercise,
  glossaries,
  'glossaries-extra': glossariesExtra,
  imakeidx,
  import: importing,
  newunicodechar,
  subfiles,
  titling,
  'xr xr-hyper': xr,
};
