import type { Catalogue } from '../../declarations.js';
import { algorithm2e } from '../algorithm2e.js';
import { algorithm, algorithmic, algpseudocode } from '../algorithms.js';

export const ALGORITHMS: Catalogue = {
  algorithm: {
    setup: algorithm,
    options: { honoured: 'part, chapter, section, subsection, subsubsection', paper: 'plain, ruled, boxed' },
  },
  algorithm2e: { setup: algorithm2e, options: { honoured: 'noend, vlined', paper: 'ruled, boxed' } },
  algorithmic: { setup: algorithmic, options: { honoured: 'noend' } },
  'algpseudocode algorithmicx': { setup: algpseudocode, options: { honoured: 'noend' } },
};
