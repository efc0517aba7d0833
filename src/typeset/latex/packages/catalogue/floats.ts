import type { Catalogue } from '../../declarations.js';
import { caption, float, rotating, wrapfig } from '../floats.js';
import { subcaption, subfig, subfigure } from '../subfigures.js';

export const FLOATS: Catalogue = {
  caption: { setup: caption, options: { paper: 'font, labelfont, textfont, justification, margin, skip' } },
  float,
  'rotating lscape pdflscape': rotating,
  subcaption,
  subfig: { setup: subfig, options: { paper: 'caption' } },
  subfigure,
  wrapfig,
};
