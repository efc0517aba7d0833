import { useChapters } from '../kernel/sections.js';
import type { Setup } from '../typesetter.js';

const article: Setup = () => {};

export const CLASSES: ReadonlyMap<string, Setup> = new Map<string, Setup>([
  ['article', article],
  ['report', useChapters],
  ['book', useChapters],
]);
