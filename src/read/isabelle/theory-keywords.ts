import { type Keyword, type Keywords, keywordsFor } from './keywords.js';
import { isLegacy } from './legacy-syntax.js';
import type { Theory } from './theories.js';

export function keywordsOf(theory: Theory): Keywords {
  const declared = new Map<string, Keyword>(theory.heritage.keywords.flatMap((keywords) => [...keywords]));
  const absent = theory.header ? theory.heritage.absent : ['Main'];
  return keywordsFor({ absent, declared, legacy: isLegacy(theory.file) });
}
