import type { Catalogue } from '../../declarations.js';
import { environ, etoolbox, keyval, multidef, patching } from '../programming.js';
import { versions } from '../text-tools.js';

export const PROGRAMMING: Catalogue = {
  environ,
  etoolbox,
  'keyval xkeyval': keyval,
  multidef,
  'version versions': versions,
  'xpatch regexpatch': patching,
};
