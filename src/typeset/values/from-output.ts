import { statSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import type { Diagnostics } from '../../base/source/diagnostics.js';
import { SourceTree } from '../../base/source/source-tree.js';
import type { Printed } from '../../base/tree/value.js';
import type { Options } from '../../read/isabelle/root-file.js';
import type { Symbols } from '../../read/isabelle/symbols.js';
import { inImportOrder, type Theory } from '../../read/isabelle/theories.js';
import { align } from './align.js';
import { contradicts } from './contradiction.js';
import { filesByName } from './files-by-name.js';
import type { SourceStatements } from './from-source.js';
import { memo } from './memo.js';
import type { Outline, Use } from './outline.js';
import { type OutputFile, readOutputFile } from './output-file.js';
import { readPrinted } from './printed.js';

/** The exact values that one store has for a theory. */
export interface Exact {
  values: Map<Use, Printed>;
  /** Whether the store is known to be newer than the theory and its imports. */
  isCurrent?: boolean;
  /** The texts that it has for antiquotations which are gone. */
  orphans?: Set<string>;
  /** Why it may lack others. */
  gap: { code: string; reason: string };
}

export interface OutputSettings {
  outline: (theory: Theory) => Outline;
  statements: SourceStatements;
  symbols: Symbols;
  diagnostics: Diagnostics;
}

/** A checkout or a copy writes files within moments of each other, in any order. Isabelle takes longer. */
const RUN_MILLISECONDS = 2000;

const modified = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** A folder with the LaTeX that Isabelle wrote. */
export class OutputFolder {
  readonly #folder: string;
  readonly #settings: OutputSettings;
  readonly #paths: Map<string, string[]>;
  readonly #read: (path: string) => OutputFile | undefined;

  constructor(folder: string, settings: OutputSettings) {
    const files = new SourceTree([folder], settings.diagnostics);
    this.#folder = folder;
    this.#settings = settings;
    this.#paths = filesByName([folder], '.tex', files);
    this.#read = memo((path) => readOutputFile(files.read(path, path)?.text ?? ''));
  }

  of(theory: Theory, options: Options): Exact {
    // Two sessions may each have a theory of this name. Its own file is the one that fits best.
    const [best] = this.#candidates(theory)
      .map((path) => this.#valuesIn(path, theory, options))
      .sort((a, b) => b.values.size - a.values.size);
    return (
      best ?? {
        values: new Map(),
        gap: {
          code: 'missing-output',
          reason: `there is no ${theory.name}.tex from Isabelle below ${this.#folder}`,
        },
      }
    );
  }

  #candidates({ name, session }: Theory): string[] {
    const all = [name, `${session?.name}.${name}`]
      .flatMap((each) => this.#paths.get(each) ?? [])
      .filter(this.#read);
    const own = all.filter((path) => session && path.split(sep).includes(session.name));
    return own.length > 0 ? own : all;
  }

  #valuesIn(path: string, theory: Theory, options: Options): Exact {
    const { outline, statements, symbols, diagnostics } = this.#settings;
    const values = new Map<Use, Printed>();
    const ancestors = inImportOrder([theory]).filter(({ session }) => session === theory.session);
    const changed = ancestors.find((ancestor) => {
      const beside =
        ancestor !== theory && this.#candidates(ancestor).find((other) => dirname(other) === dirname(path));
      return beside && this.#read(beside)?.code !== outline(ancestor).code;
    });
    const gap = {
      code: 'stale-output',
      reason: changed
        ? `the imported theory ${changed.name} has changed since Isabelle wrote ${path}`
        : `the theory differs from ${path}`,
    };
    const output = this.#read(path);
    if (changed || !output) return { values, gap };

    const isCurrent = ancestors.every(({ file }) => modified(file.path) + RUN_MILLISECONDS < modified(path));
    if (modified(theory.file.path) > modified(path) + RUN_MILLISECONDS) {
      const message =
        "This theory is newer than Isabelle's output, which does not always show an edit within an antiquotation";
      diagnostics.once(
        'note',
        'older-output',
        message,
        theory.file.path,
        'Run Isabelle again if you made one',
      );
    }
    const { uses } = outline(theory);
    for (const paragraph of align(outline(theory), output)) {
      if (![...paragraph.keys()].some((antiquotation) => uses.has(antiquotation))) continue;
      const found = Array.from(paragraph, ([antiquotation, latex]) => ({
        antiquotation,
        use: uses.get(antiquotation),
        value: readPrinted(latex, symbols),
      }));
      const doubted =
        !isCurrent &&
        found.some(({ antiquotation, use, value }) => {
          const stated =
            use &&
            statements
              .of(use, theory)
              ?.map(({ text }) => text)
              .join(' ');
          return contradicts(antiquotation, value, { stated, options, symbols });
        });
      // Where two rows of a table have changed places, one antiquotation shows it for all the others.
      for (const { use, value } of doubted ? [] : found) if (use) values.set(use, value);
    }
    return { values, gap, isCurrent };
  }
}
