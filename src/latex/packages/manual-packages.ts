import type { Setup } from '../typesetter.js';
import { ttbox } from './alltt.js';
import { manualMacros } from './manual-styles.js';
import { railsetup } from './rail.js';

/** The packages that come with Isabelle and its manuals. */
export const MANUAL_PACKAGES: Readonly<Record<string, Setup>> = {
  'isadoc-manual': manualMacros,
  railsetup,
  ttbox,
};
