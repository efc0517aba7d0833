import type { Setup } from '../typesetter.js';
import { ttbox } from './alltt.js';
import { manualMacros, pdfsetup } from './manual-styles.js';
import { rail } from './rail.js';

/** The packages that come with Isabelle and its manuals. */
export const MANUAL_PACKAGES: Readonly<Record<string, Setup>> = {
  'isadoc-manual': manualMacros,
  pdfsetup,
  rail,
  railsetup: rail,
  ttbox,
};
