/** Bounds that keep a bad document from exhausting time, memory or the stack. All are far above real use. */
export const limits = {
  fileBytes: 64 * 1024 * 1024,
  /** Depth of nested cartouches, groups, lists and rail expressions. */
  nesting: 250,
  /** Macro expansions without reading on in a file. */
  macroSteps: 1_000_000,
  /** Tokens that macros produce without reading on in a file. */
  macroOutput: 5_000_000,
  inputDepth: 64,
  tableColumns: 1000,
} as const;
