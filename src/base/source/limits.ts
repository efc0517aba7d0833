/** Bounds that keep a bad document from exhausting time, memory or the stack. `docs/safety.md` lists them. */
export const limits = {
  /** Bytes of a file. A theory or a page takes far more memory for each byte than an image or a database does. */
  fileBytes: 64 * 1024 * 1024,
  theoryBytes: 8 * 1024 * 1024,
  markdownBytes: 2 * 1024 * 1024,
  /** Depth of nested cartouches, groups, lists and rail expressions. */
  nesting: 250,
  /** Depth of a Markdown page. Each level takes a few of TeX's groups. */
  markdownNesting: 50,
  /** Steps that macros may take without reading on in a file. `tex/budget.ts` says what a step is. */
  macroSteps: 1_000_000,
  /** Steps that each token of a file adds to that. */
  stepsPerToken: 300,
  /** Tokens that may be read in vain, in search of the ends of arguments and conditionals. */
  futileReading: 3_000_000,
  /** How often a manual may read a file. */
  inputs: 20_000,
  /** Characters that a bibliography's abbreviations may expand to. */
  bibtexStrings: 5_000_000,
  /** Characters of one formula, after its macros are expanded. */
  formulaLength: 20_000,
  /** Signs of emphasis and links in one Markdown paragraph. The parser takes time with their square. */
  markdownMarks: 4000,
  /** Characters that the entities of an SVG file may expand to. */
  xmlEntityText: 20_000_000,
  inputDepth: 64,
  tableColumns: 1000,
  /** Seconds that TeX may take to draw one TikZ picture. */
  pictureSeconds: 60,
} as const;
