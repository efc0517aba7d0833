import type { Setup } from '../typesetter.js';
import { graphics } from './graphics.js';

/** The ways to draw that every document has. */
export const drawings: Setup = (doc) => graphics(doc);

/** The packages for pictures and program listings. */
export const DRAWING_PACKAGES: Readonly<Record<string, Setup>> = {};
