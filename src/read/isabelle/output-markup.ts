import type { TokenKind } from '../../base/tree/nodes.js';

/** The macros that Isabelle2025 and later write around keywords: commands, minor keywords, and `assume` and its like. */
export const KEYWORD_MACROS: ReadonlyMap<string, TokenKind> = new Map([
  ['isakeywordONE', 'command'],
  ['isakeywordTWO', 'keyword'],
  ['isakeywordTHREE', 'command'],
]);

/** The macros that Isabelle2025 and later write around the names in a printed term or type. */
export const NAME_MACROS: ReadonlyMap<string, TokenKind> = new Map([
  ['isaconst', 'constant'],
  ['isatconst', 'type'],
  ['isatclass', 'type'],
  ['isafree', 'free'],
  ['isaskolem', 'free'],
  ['isabound', 'bound'],
  ['isavar', 'variable'],
  ['isatfree', 'variable'],
  ['isatvar', 'variable'],
]);

export const MARKUP_MACROS: ReadonlyMap<string, TokenKind> = new Map([...KEYWORD_MACROS, ...NAME_MACROS]);
