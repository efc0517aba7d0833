import type { Catalogue } from '../../declarations.js';
import { adjustbox, varwidth } from '../adjustbox.js';
import { tcolorbox } from '../tcolorbox/tcolorbox.js';

export const BOXES: Catalogue = { adjustbox, tcolorbox, varwidth };
