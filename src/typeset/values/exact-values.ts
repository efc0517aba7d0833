import type { SourceTree } from '../../base/source/source-tree.js';
import type { ExactValue } from '../../base/tree/value.js';
import type { SessionOptions } from '../../read/isabelle/root-file.js';
import type { Theory } from '../../read/isabelle/theories.js';
import { showsSource } from '../antiquotations/logical.js';
import { type CapturedFile, CapturedValues, type KeptValues } from './captured.js';
import { Dependencies } from './dependencies.js';
import { OutputFolder, type OutputSettings, type OutputValues } from './from-output.js';
import type { Outline, Use } from './outline.js';
import { refreshHint } from './output-command.js';
import { isBorneOut } from './reconcile.js';

export interface ExactSettings extends Omit<OutputSettings, 'dependencies'> {
  files: SourceTree;
  captured?: CapturedFile | undefined;
  isabelleOutput?: string | undefined;
  findInLibrary(imported: string): Theory | undefined;
}

/** A value that is captured counts as exact from then on, so capturing takes less on trust than showing does. */
export type Purpose = 'show' | 'capture';

export interface TheoryValues {
  outline: Outline;
  values: Map<Use, ExactValue>;
  /** Of the file of output that they are from, now or when they were captured. */
  outputDigest: string | undefined;
}

/** The exact values of a manual: those in Isabelle's output that can be trusted, and else those that were captured. */
export class ExactValues {
  readonly dependencies: Dependencies;
  readonly #settings: ExactSettings;
  readonly #output: OutputFolder | undefined;
  readonly #captured: CapturedValues | undefined;

  constructor(settings: ExactSettings) {
    const { theories, files, captured, isabelleOutput, findInLibrary } = settings;
    const dependencies = new Dependencies(theories.keys(), files, findInLibrary);
    this.dependencies = dependencies;
    this.#settings = settings;
    this.#output = isabelleOutput
      ? new OutputFolder(isabelleOutput, { ...settings, dependencies })
      : undefined;
    this.#captured = captured && new CapturedValues(captured, dependencies);
  }

  /** It reports the antiquotations that get none. */
  take(theory: Theory, purpose: Purpose): TheoryValues {
    const outline = this.#settings.outline(theory);
    const values = new Map<Use, ExactValue>();
    const options = this.#settings.theories.get(theory) ?? new Map();
    // Isabelle writes no output for a theory with `document = false`, and the site shows none of it.
    if (outline.uses.size === 0 || options.get('document') === 'false')
      return { outline, values, outputDigest: undefined };
    const kept = this.#captured?.of(theory, options, outline);
    const output = this.#trustedOutput(theory, options, kept, purpose);
    const lacking: Use[] = [];
    for (const use of outline.uses.values()) {
      const found = output?.values.get(use);
      const value = found ?? kept?.values.get(use);
      if (value) values.set(use, { ...value, origin: found ? 'output' : 'captured' });
      else if (!showsSource(use.antiquotation, options)) lacking.push(use);
    }
    this.#report(lacking, theory, output, kept, purpose);
    return { outline, values, outputDigest: output?.values.size ? output.digest : kept?.outputDigest };
  }

  #trustedOutput(
    theory: Theory,
    options: SessionOptions,
    kept: KeptValues | undefined,
    purpose: Purpose,
  ): OutputValues | undefined {
    const output = this.#output?.of(theory, options);
    if (!output || output.values.size === 0) return output;
    // Two antiquotations that have changed places, or a hidden edit, would leave no trace in the output.
    if (purpose === 'capture' && output.isTheoryEdited) {
      const reason = `the theory was saved after Isabelle wrote ${output.path}`;
      return { ...output, values: new Map(), isOutdated: true, reason };
    }
    if (!kept) return output;
    const values = new Map([...output.values].filter(([use, found]) => isBorneOut(use, found, output, kept)));
    if (values.size === output.values.size) return output;
    const reason = `${kept.reason}, and ${output.path} is not known to be newer`;
    return { ...output, values, isOutdated: true, reason };
  }

  #report(
    lacking: readonly Use[],
    { session }: Theory,
    output: OutputValues | undefined,
    kept: KeptValues | undefined,
    purpose: Purpose,
  ): void {
    const [first] = lacking;
    if (!first) return;
    const { name, at } = first.antiquotation;
    const others = lacking.length > 1 ? ` and ${lacking.length - 1} more in this theory have` : ' has';
    const message = `@{${name}}${others} no exact value: ${(output ?? kept)?.reason}`;
    const outputCode = output?.path === undefined ? 'missing-output' : 'stale-output';
    // A new file would lose the stale values, and with them the proof that this output is too old.
    const wouldHideStaleness = purpose === 'capture' && kept?.isStale && output?.isOutdated;
    this.#settings.diagnostics[wouldHideStaleness ? 'error' : 'warn'](
      output ? outputCode : 'stale-values',
      message,
      at,
      refreshHint(session, this.#output?.destination(output?.path)),
    );
  }
}
