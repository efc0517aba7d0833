import type { Catalogue } from '../../declarations.js';
import { algorithm2e } from '../algorithm2e/algorithm2e.js';
import { algorithm, algorithmic, algorithmicx, algpseudocode } from '../algorithms.js';

export const ALGORITHMS: Catalogue = {
  algorithm: {
    setup: algorithm,
    options: {
      honoured: 'part, chapter, section, subsection, subsubsection, nothing',
      paper: 'plain, ruled, boxed',
    },
  },
  algorithm2e,
  algorithmic: { setup: algorithmic, options: { honoured: 'noend' } },
  algorithmicx,
  algpseudocode: { setup: algpseudocode, options: { honoured: 'noend, end, noncompatible' } },
};
