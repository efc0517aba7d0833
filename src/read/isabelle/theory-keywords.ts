import { type Keyword, type Keywords, keywordsFor } from './keywords.js';
import type { Theory } from './theories.js';

/** Marks of the syntax before 2016, which has keywords that are ordinary names today. */
const LEGACY =
  /^[ \t]*(?:header|text|txt|(?:sub)*section|chapter|ML)\s*\{\*|^header\b|@\{(?:rail|index_ML) /m;
/** Much quicker to look for, and one of them is in each of those marks. */
const LEGACY_HINTS = ['{*', 'header', '@{rail', '@{index_ML'];

export function keywordsOf(theory: Theory): Keywords {
  const declared = new Map<string, Keyword>(theory.heritage.keywords.flatMap((keywords) => [...keywords]));
  const absent = theory.header ? theory.heritage.absent : ['Main'];
  return keywordsFor({
    absent,
    declared,
    legacy: LEGACY_HINTS.some((hint) => theory.file.text.includes(hint)) && LEGACY.test(theory.file.text),
  });
}
