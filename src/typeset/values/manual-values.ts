import type { Analyser } from '../../analyse/analyser.js';
import type { Library } from '../../analyse/library.js';
import type { Diagnostics } from '../../base/source/diagnostics.js';
import type { SourceTree } from '../../base/source/source-tree.js';
import type { Value, Values } from '../../base/tree/value.js';
import type { SessionOptions } from '../../read/isabelle/root-file.js';
import type { Symbols } from '../../read/isabelle/symbols.js';
import type { Theory } from '../../read/isabelle/theories.js';
import { showsSource } from '../antiquotations/logical.js';
import type { CapturedFile } from './captured.js';
import { ExactValues } from './exact-values.js';
import { type PlacedStatement, SourceStatements } from './from-source.js';
import { memo } from './memo.js';
import { type Outline, outlineOf } from './outline.js';

export interface ValueSettings {
  /** The manual's theories, with the options that each is loaded under. */
  theories: ReadonlyMap<Theory, SessionOptions>;
  files: SourceTree;
  symbols: Symbols;
  diagnostics: Diagnostics;
  captured?: CapturedFile | undefined;
  isabelleOutput?: string | undefined;
  library: Library;
  analyser: Analyser;
}

/** Gives each antiquotation of a manual the best value there is: from Isabelle's output, captured, or from the sources. */
export class ManualValues {
  /** The statements from the sources among the values that have been taken. */
  readonly quoted: PlacedStatement[] = [];
  /** Where there is output or a captured file. */
  readonly exact: ExactValues | undefined;
  /** Without exact values, only `@{thm}` can get one. */
  readonly #outline: (theory: Theory) => Outline = memo((theory) =>
    outlineOf(theory, (text) => this.exact !== undefined || text.includes('thm'), this.exact !== undefined),
  );
  readonly #statements: SourceStatements;
  readonly #theories: ValueSettings['theories'];

  constructor(settings: ValueSettings) {
    const { files, diagnostics, isabelleOutput, captured, library, analyser } = settings;
    for (const folder of [...library.folders, ...(isabelleOutput ? [isabelleOutput] : [])]) {
      if (!files.isFolder(folder)) diagnostics.error('missing-file', 'There is no such folder', folder);
    }
    this.#theories = settings.theories;
    this.#statements = new SourceStatements(this.#outline, analyser);
    if (isabelleOutput || captured)
      this.exact = new ExactValues({
        ...settings,
        outline: this.#outline,
        statements: this.#statements,
        findInLibrary: (name) => library.find(name),
      });
  }

  /** The theory's values. It warns of those that should be exact and are not. */
  take(theory: Theory): Values {
    const values = new Map<number, Value>();
    if (!(this.exact ? /@\{|\\<\^/ : /(@\{\s*|\\<\^)thm/).test(theory.file.text)) return values;
    const exact = this.exact?.take(theory, 'show').values;
    const options = this.#theories.get(theory) ?? new Map();
    for (const use of this.#outline(theory).uses.values()) {
      const { offset } = use.antiquotation.at;
      const value = exact?.get(use);
      if (value) values.set(offset, value);
      if (value || showsSource(use.antiquotation, options)) continue;
      const statements = this.#statements.of(use, theory);
      if (!statements) continue;
      values.set(offset, { origin: 'source', statements });
      this.quoted.push(...statements);
    }
    return values;
  }
}
