import { DEFINITIONS } from './definitions.js';
import { LOCALES } from './locales.js';
import { NAME_USES } from './name-uses.js';
import { PROOFS } from './proofs.js';
import type { CommandAnalysis } from './step.js';
import { THEOREMS } from './theorems.js';
import { TOOLS } from './tools.js';
import { TYPES } from './types.js';

/** How each of Isabelle's commands is analysed. */
export const COMMAND_ANALYSES: ReadonlyMap<string, CommandAnalysis> = new Map(
  Object.entries({ ...THEOREMS, ...DEFINITIONS, ...TYPES, ...LOCALES, ...PROOFS, ...TOOLS, ...NAME_USES }),
);
