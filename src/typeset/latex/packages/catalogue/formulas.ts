import type { Catalogue } from '../../declarations.js';
import { mathpartir } from '../mathpartir.js';
import { fractions, mathtools, units } from '../mathtools.js';
import { prooftree } from '../prooftree.js';
import { harpoon, stackrel, turnstile } from '../relations.js';
import { siunitx } from '../siunitx/siunitx.js';

/** Formulas and inference rules. */
export const FORMULAS: Catalogue = {
  mathpartir,
  mathtools: {
    setup: mathtools,
    options: { paper: 'fleqn, leqno, reqno, *fixamsmath*, *allowspaces, *tags, *limits' },
  },
  'nicefrac xfrac': { setup: fractions, options: { paper: 'nice' } },
  units: { setup: units, options: { paper: 'nice, tight, loose' } },
  prooftree,
  harpoon,
  stackrel,
  turnstile,
  siunitx,
};
