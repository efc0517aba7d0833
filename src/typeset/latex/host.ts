import type { Diagnostics } from '../../base/source/diagnostics.js';
import type { Location } from '../../base/source/source-file.js';
import type { SourceTree } from '../../base/source/source-tree.js';
import type { Root } from '../../base/tree/nodes.js';
import type { Stream } from '../../base/tree/stream.js';
import type { Symbols } from '../../read/isabelle/symbols.js';
import type { Katex } from '../math/katex.js';

/** What LaTeX finds around itself when Isabelle runs it. */
export interface Host {
  diagnostics: Diagnostics;
  files: SourceTree;
  symbols: Symbols;
  katex: Katex;
  /** The day that `\today` prints, at midnight in UTC. */
  date(): Date;
  /** The tag of the site's language, for a document that names none. */
  language?: string | undefined;
  /** The document variant's tags, such as `/proof,-ML`. */
  tags: string;
  /** Files of macros that the author supplies from outside the document. */
  macroFiles: readonly string[];
  /** The session's theories in import order, each with the names that it imports. */
  theories: readonly { name: string; imports: readonly string[] }[];
  /** The paths at which a file of this name could be, best first. */
  candidates(name: string): string[];
  /** The TeX that Isabelle would generate under this name: a theory, or `session`. */
  generated(name: string, at: Location): Stream | undefined;
  /** Typesets another document, whose files lie in `folder`. That one's host cannot do so in turn. */
  typesetOther?: ((main: Stream, folder: string, diagnostics: Diagnostics) => Root) | undefined;
}

/** The first of these files that exists. */
export function findFile(host: Host, names: readonly string[]): string | undefined {
  return names.flatMap((name) => host.candidates(name)).find((path) => host.files.isFile(path));
}

export function caseHint(host: Host, names: readonly string[]): string | undefined {
  return host.files.caseHint(names.flatMap((name) => host.candidates(name)));
}
