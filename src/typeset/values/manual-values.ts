import type { Diagnostics } from '../../base/source/diagnostics.js';
import type { SourceTree } from '../../base/source/source-tree.js';
import type { Value, Values } from '../../base/tree/value.js';
import type { Options } from '../../read/isabelle/root-file.js';
import type { Symbols } from '../../read/isabelle/symbols.js';
import { inImportOrder, type Theory } from '../../read/isabelle/theories.js';
import { showsSource } from '../antiquotations/logical.js';
import { capturedName, captureTheory, fromCaptured } from './captured.js';
import type { Captured } from './captured-format.js';
import { type Exact, OutputFolder } from './from-output.js';
import { type PlacedStatement, SourceStatements } from './from-source.js';
import { FactLibrary } from './library.js';
import { memo } from './memo.js';
import { type Outline, outlineOf, type Use } from './outline.js';

export interface ValueSettings {
  /** The manual's theories, with the options that each is loaded under. */
  theories: ReadonlyMap<Theory, Options>;
  files: SourceTree;
  symbols: Symbols;
  diagnostics: Diagnostics;
  captured?: Captured | undefined;
  isabelleOutput?: string | undefined;
  library?: readonly string[] | undefined;
}

interface TheoryValues {
  values: Values;
  fromOutput: Exact['values'];
  statements: PlacedStatement[];
  /** The antiquotations without an exact value, though there is a store of them. */
  lacking: Use[];
  gap: Exact['gap'] | undefined;
}

const REFRESH =
  'Run isabelle build -o document=pdf -o document_output=DIR, then isadoc capture --isabelle-output DIR';

/** Gives each antiquotation of a manual the best value there is: from Isabelle's output, captured, or from the sources. */
export class ManualValues {
  /** The statements from the sources among the values that have been taken. */
  readonly quoted: PlacedStatement[] = [];
  readonly #settings: ValueSettings;
  /** Without exact values, only `@{thm}` can get one. */
  readonly #outline: (theory: Theory) => Outline = memo((theory) =>
    outlineOf(theory, this.#hasExactValues ? '' : 'thm'),
  );
  readonly #of: (theory: Theory) => TheoryValues = memo((theory) => this.#workOut(theory));
  readonly #statements: SourceStatements;
  readonly #output: OutputFolder | undefined;
  readonly #captured: Captured | undefined;

  constructor(settings: ValueSettings) {
    const { files, symbols, diagnostics, isabelleOutput, library = [] } = settings;
    for (const folder of [...library, ...(isabelleOutput ? [isabelleOutput] : [])]) {
      if (!files.isFolder(folder)) diagnostics.error('missing-file', 'There is no such folder', folder);
    }
    this.#settings = settings;
    this.#statements = new SourceStatements(this.#outline, new FactLibrary(library, symbols));
    this.#output = isabelleOutput
      ? new OutputFolder(isabelleOutput, {
          symbols,
          diagnostics,
          outline: this.#outline,
          statements: this.#statements,
        })
      : undefined;
    this.#captured = settings.captured;
  }

  /** The theory's values. It warns of those that should be exact and are not. */
  take(theory: Theory): Values {
    const { values, statements, lacking, gap } = this.#of(theory);
    this.quoted.push(...statements);
    const [first] = lacking;
    if (gap && first) {
      const others = lacking.length > 1 ? ` and ${lacking.length - 1} more in this theory have` : ' has';
      const message = `@{${first.antiquotation.name}}${others} no exact value: ${gap.reason}`;
      this.#settings.diagnostics.warn(gap.code, message, first.antiquotation.at, REFRESH);
    }
    return values;
  }

  /** The values from Isabelle's output, with what it takes to tell later whether they still hold. */
  capture(): Captured {
    const { theories } = this.#settings;
    return new Map(
      inImportOrder([...theories.keys()]).map((theory) => {
        const options = theories.get(theory);
        const values = options && this.#of(theory).fromOutput;
        if (options) this.take(theory);
        return [
          capturedName(theory),
          captureTheory(this.#outline(theory), options ?? new Map(), values ?? new Map()),
        ];
      }),
    );
  }

  get #hasExactValues(): boolean {
    return this.#output !== undefined || this.#captured !== undefined;
  }

  #workOut(theory: Theory): TheoryValues {
    const values = new Map<number, Value>();
    const result: TheoryValues = {
      values,
      fromOutput: new Map(),
      statements: [],
      lacking: [],
      gap: undefined,
    };
    if (!this.#hasExactValues && !/(@\{\s*|\\<\^)thm/.test(theory.file.text)) return result;
    const options = this.#settings.theories.get(theory) ?? new Map();
    const output = this.#output?.of(theory, options);
    const captured = this.#captured && fromCaptured(this.#captured, theory, options, this.#outline);
    result.gap = (output ?? captured)?.gap;

    for (const use of this.#outline(theory).uses.values()) {
      const { offset } = use.antiquotation.at;
      const found = output?.values.get(use);
      const kept = captured?.values.get(use);
      // Output from before an antiquotation was edited still has the value that was captured for its old form.
      const isOld =
        found && !output?.isCurrent && kept?.text !== found.text && captured?.orphans?.has(found.text);
      const printed = isOld ? undefined : found;
      if (printed) result.fromOutput.set(use, printed);
      const exact = printed ?? kept;
      if (exact) values.set(offset, { ...exact, origin: printed ? 'output' : 'captured' });
      if (exact || showsSource(use.antiquotation, options)) continue;
      result.lacking.push(use);
      const statements = this.#statements.of(use, theory);
      if (!statements) continue;
      values.set(offset, { origin: 'source', statements });
      result.statements.push(...statements);
    }
    return result;
  }
}
