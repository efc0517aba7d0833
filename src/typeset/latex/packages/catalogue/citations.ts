import type { Catalogue } from '../../declarations.js';
import { biblatex } from '../biblatex/biblatex.js';
import { chapterbib, chicago, cite } from '../citations.js';
import { natbib } from '../natbib.js';
import { doi } from '../text-tools.js';

export const CITATIONS: Catalogue = {
  biblatex,
  chapterbib: { setup: chapterbib, options: { honoured: 'sectionbib' } },
  chicago,
  cite: {
    setup: cite,
    options: {
      honoured: 'super, superscript, sort, nosort, compress, nocompress',
      paper: 'space, nospace, adjust, noadjust, nobreak, move, nomove',
    },
  },
  doi,
  natbib: {
    setup: natbib,
    options: {
      honoured: `numbers, super, authoryear, round, square, angle, curly, comma, semicolon, colon, sort, compress,
        sort&compress, longnamesfirst, sectionbib`,
      paper: 'nonamebreak, openbib',
    },
  },
};
