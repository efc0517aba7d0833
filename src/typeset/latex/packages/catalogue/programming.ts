import type { Catalogue } from '../../declarations.js';
import { etoolbox, patching } from '../etoolbox.js';
import { kvoptions } from '../kvoptions.js';
import { environ, keyval, multidef } from '../programming.js';
import { versions } from '../text-tools.js';

export const PROGRAMMING: Catalogue = {
  environ,
  etoolbox,
  'keyval xkeyval': keyval,
  'kvoptions kvsetkeys': kvoptions,
  multidef,
  'version versions': versions,
  'xpatch regexpatch': patching,
};
