import type { Analyser } from '../../analyse/analyser.js';
import { BrowserInfo } from '../../analyse/browser-info/browser-info.js';
import type { TheoryNames } from '../../analyse/names/theory-names.js';
import type { LoadedFile, Uses } from '../../analyse/theory-analysis.js';
import type { Diagnostics } from '../../base/source/diagnostics.js';
import type { Location } from '../../base/source/source-file.js';
import { isToolKind, type ToolKind } from '../../base/tree/declaration.js';
import type { Origin } from '../../base/tree/nodes.js';
import type { Theory } from '../../read/isabelle/theories.js';
import type { DocumentTheory } from './document-theories.js';
import type { LoadedManual } from './load.js';

export function openBrowserInfo(
  folder: string | undefined,
  { files, analyser, symbols }: LoadedManual,
  diagnostics: Diagnostics,
): BrowserInfo | undefined {
  if (folder === undefined) return undefined;
  if (files.isFolder(folder)) return new BrowserInfo(folder, analyser, symbols, diagnostics);
  diagnostics.error('missing-file', 'There is no such folder', folder);
  return undefined;
}

export interface DeclaredTool {
  kind: ToolKind;
  name: string;
  at: Location;
}

/** The analysis of a manual's theories. */
export class ManualCode {
  /** What each of the manual's theories declares, whether it is printed or not. */
  readonly names: readonly TheoryNames[];
  readonly #theories: readonly DocumentTheory[];
  readonly #analyser: Analyser;
  readonly #browserInfo: BrowserInfo | undefined;
  readonly #read = new Map<Theory, Uses | undefined>();

  constructor(theories: readonly DocumentTheory[], analyser: Analyser, browserInfo: BrowserInfo | undefined) {
    this.#theories = theories;
    this.#analyser = analyser;
    this.#browserInfo = browserInfo;
    this.names = theories.map(({ theory }) => analyser.analyse(theory).names);
  }

  /** The commands, methods and attributes that the manual's own theories declare, whether they are printed or not. */
  get tools(): DeclaredTool[] {
    const tools = this.#theories.flatMap(({ theory }) =>
      this.#analyser
        .analyse(theory)
        .names.entries.flatMap(({ kind, base, declaration }) =>
          isToolKind(kind) && declaration ? { kind, name: base, at: theory.file.at(declaration.offset) } : [],
        ),
    );
    // A command is declared twice: as a keyword, and by the code that gives it its meaning.
    return [...new Map(tools.map((tool) => [`${tool.kind} ${tool.name}`, tool])).values()];
  }

  /** The theories that the document has read. */
  get read(): Origin[] {
    return Array.from(this.#read.keys(), (theory) => this.#analyser.analyse(theory).names.origin);
  }

  /** The files of ML that those load. */
  get loadedFiles(): LoadedFile[] {
    return [...this.#read.values()].flatMap((uses) => uses?.files ?? []);
  }

  /** What the names in a theory refer to. */
  usesOf(theory: Theory): Uses | undefined {
    if (!this.#read.has(theory)) {
      const { names, uses } = this.#analyser.analyse(theory);
      this.#read.set(theory, (uses && this.#browserInfo?.refine(theory, names, uses)) ?? uses);
    }
    return this.#read.get(theory);
  }
}
