import type { Catalogue } from '../../declarations.js';
import { CAPTION_KEYS, caption, float, rotating, wrapfig } from '../floats.js';
import { subcaption, subfig, subfigure } from '../subfigures.js';

export const FLOATS: Catalogue = {
  caption: { setup: caption, options: CAPTION_KEYS },
  float,
  'rotating lscape pdflscape': rotating,
  subcaption: { setup: subcaption, options: CAPTION_KEYS },
  subfig: { setup: subfig, options: CAPTION_KEYS },
  subfigure: { setup: subfigure, options: CAPTION_KEYS },
  wrapfig,
};
