import type { Catalogue } from '../../declarations.js';
import { amsthm } from '../amsthm.js';
import { theorem } from '../ntheorem.js';
import { aliascnt, thmtools } from '../thmtools/thmtools.js';

export const THEOREMS: Catalogue = {
  aliascnt,
  'thmtools thm-restate': thmtools,
  amsthm,
  'theorem ntheorem': {
    setup: theorem,
    options: {
      honoured: 'amsthm, standard, thmmarks',
      paper: 'amsmath, hyperref, framed, thref, noconfig, leqno, fleqn',
    },
  },
};
