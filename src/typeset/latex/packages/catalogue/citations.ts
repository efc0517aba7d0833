import type { Catalogue } from '../../declarations.js';
import { biblatex } from '../biblatex.js';
import { chicago, cite } from '../citations.js';
import { natbib } from '../natbib.js';
import { doi } from '../text-tools.js';

export const CITATIONS: Catalogue = {
  biblatex: { setup: biblatex, options: { honoured: 'style, citestyle, sorting', paper: 'backend' } },
  chicago,
  cite: { setup: cite, options: { honoured: 'super, superscript, nosort' } },
  doi,
  natbib: {
    setup: natbib,
    options: {
      honoured:
        'numbers, super, authoryear, round, square, comma, semicolon, sort, sort&compress, longnamesfirst',
      paper: 'sectionbib',
    },
  },
};
