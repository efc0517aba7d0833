import type { Diagnostics } from '../../base/source/diagnostics.js';
import type { SourceTree } from '../../base/source/source-tree.js';
import type { Printed } from '../../base/tree/value.js';
import type { SessionOptions } from '../../read/isabelle/root-file.js';
import type { Theory } from '../../read/isabelle/theories.js';
import { CAPTURE_VERSION, type Captured, parseCaptured } from './captured-format.js';
import type { Dependencies } from './dependencies.js';
import { isClearlyLater, modified } from './file-dates.js';
import type { Outline, Use } from './outline.js';
import { valuesInStretches } from './stretches.js';

export interface CapturedFile extends Captured {
  path: string;
}

/** What a file of captured values has for one theory. */
export interface KeptValues {
  /** Those that still hold. */
  values: Map<Use, Printed>;
  /** The texts of all its values, whether they hold or not. */
  texts: Set<string>;
  /** The texts of those that would hold, had their antiquotations not gone. */
  orphans: Set<string>;
  /** Whether some are stale because the formal text has changed, here or in what the theory depends on. */
  isStale: boolean;
  /** Of the file of Isabelle's output that they were taken from. */
  outputDigest: string | undefined;
  /** Why an antiquotation may have none. */
  reason: string;
}

/** Nothing if there is no such file, or after a diagnostic. */
export function readCaptured(
  path: string,
  files: SourceTree,
  diagnostics: Diagnostics,
  ifDamaged: 'error' | 'note' = 'error',
): CapturedFile | undefined {
  const file = files.isFile(path) ? files.read(path, path) : undefined;
  try {
    const captured = file && parseCaptured(file.text);
    if (typeof captured !== 'number') return captured && { ...captured, path };
    const message = `These values are in format ${captured}, and this isadoc reads formats up to ${CAPTURE_VERSION}`;
    diagnostics.error(
      'newer-values',
      message,
      path,
      'Update isadoc, or delete the file and run isadoc capture',
    );
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    diagnostics[ifDamaged](
      'bad-values',
      `Cannot read the captured values: ${error.message}`,
      path,
      'Run isadoc capture again',
    );
  }
  return undefined;
}

/** Holds captured values against the sources as they are now. */
export class CapturedValues {
  readonly #file: CapturedFile;
  readonly #dependencies: Dependencies;
  /** Names something that has changed among a theory's ancestors. */
  readonly #changeAbove: (theory: Theory) => string | undefined;

  constructor(file: CapturedFile, dependencies: Dependencies) {
    this.#file = file;
    this.#dependencies = dependencies;
    this.#changeAbove = dependencies.imports.summarizer(
      (theory) => this.#changedImport(theory) ?? this.#changedLoad(theory),
      (changes) => changes.find(Boolean),
    );
  }

  of(theory: Theory, options: SessionOptions, outline: Outline): KeptValues {
    const { stretches = [], output: outputDigest } =
      this.#file.theories.get(this.#dependencies.keyOf(theory)) ?? {};
    const changed = stretches.length > 0 && (this.#changeAbove(theory) ?? this.#changedLoad(theory));
    const { values, holding } = valuesInStretches(
      changed ? [] : stretches,
      outline,
      options,
      this.#file.version,
    );
    const used = new Set(values.values());
    const unused = holding
      .flatMap((stretch) => [...stretch.values.values()])
      .filter((value) => !used.has(value));
    let reason =
      'the antiquotation or the formal text before it is not as it was when the values were captured';
    if (changed) reason = `${changed} has changed since the values were captured`;
    else if (stretches.length === 0) reason = 'no values were captured for this theory';
    return {
      values,
      texts: new Set(stretches.flatMap((stretch) => Array.from(stretch.values.values(), ({ text }) => text))),
      orphans: new Set(unused.map(({ text }) => text)),
      isStale: holding.length < stretches.length,
      outputDigest,
      reason,
    };
  }

  #changedImport(theory: Theory): string | undefined {
    const digest = this.#file.theories.get(this.#dependencies.keyOf(theory))?.digest;
    const hasChanged =
      digest === undefined
        ? this.#isEditedSince(theory.file.path)
        : digest !== this.#dependencies.fingerprint(theory).digests[this.#file.version];
    return hasChanged ? `the imported theory ${theory.name}` : undefined;
  }

  #changedLoad(theory: Theory): string | undefined {
    const { fingerprint, loadedDigest } = this.#dependencies;
    const digests = this.#file.theories.get(this.#dependencies.keyOf(theory))?.files;
    const changed = fingerprint(theory).loads.find((file) => {
      const digest = digests?.get(file.name);
      return digest === undefined ? this.#isEditedSince(file.path) : digest !== loadedDigest(file);
    });
    return changed && `the file ${changed.path}`;
  }

  /** Format 1 has no digests of libraries and loaded files, and no format has one of what was not at hand. */
  #isEditedSince(path: string): boolean {
    return isClearlyLater(this.#dependencies.dates.edited(path), modified(this.#file.path));
  }
}
