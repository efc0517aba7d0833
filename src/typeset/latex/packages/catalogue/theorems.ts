import type { Catalogue } from '../../declarations.js';
import { amsthm, theorem } from '../amsthm.js';

export const THEOREMS: Catalogue = {
  amsthm,
  'theorem ntheorem': { setup: theorem, options: { honoured: 'amsthm, standard' } },
};
