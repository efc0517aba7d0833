import { basename, dirname, sep } from 'node:path';
import type { Diagnostics } from '../../base/source/diagnostics.js';
import { filesByName } from '../../base/source/files-by-name.js';
import { SourceTree } from '../../base/source/source-tree.js';
import type { Printed } from '../../base/tree/value.js';
import type { SessionOptions } from '../../read/isabelle/root-file.js';
import type { Symbols } from '../../read/isabelle/symbols.js';
import type { Theory } from '../../read/isabelle/theories.js';
import { align } from './align.js';
import { contradicts } from './contradiction.js';
import type { Dependencies } from './dependencies.js';
import { isClearlyLater, modified } from './file-dates.js';
import { shortDigestOf } from './fingerprint.js';
import type { SourceStatements } from './from-source.js';
import { memo } from './memo.js';
import type { Outline, Use } from './outline.js';
import { type OutputFile, readOutputFile } from './output-file.js';
import { readPrinted } from './printed.js';

/** What Isabelle's output has for one theory. */
export interface OutputValues {
  values: Map<Use, Printed>;
  /** The theory's file in the output, if there is one, and its digest. */
  path?: string;
  digest?: string;
  /** Whether that is known to be newer than the theory and all that it depends on. */
  isCurrent: boolean;
  /** Whether the theory was edited after that was written, though perhaps only in its prose. */
  isTheoryEdited: boolean;
  /** Whether that is missing, or known to be for other formal text. */
  isOutdated: boolean;
  /** Why an antiquotation may have no value. */
  reason: string;
}

export interface OutputSettings {
  /** The manual's theories, with the options that each is loaded under. */
  theories: ReadonlyMap<Theory, SessionOptions>;
  outline: (theory: Theory) => Outline;
  statements: SourceStatements;
  dependencies: Dependencies;
  symbols: Symbols;
  diagnostics: Diagnostics;
}

/** What is known of some of the sources that a file of output depends on. */
interface SourceState {
  /** Names a theory whose formal text is not that in its own output. */
  differing?: string | undefined;
  /** The last edit to something that no output shows. */
  unseenEdit?: { what: string; time: number } | undefined;
  /** The date of the newest file. */
  newest: number;
}

function combine(states: readonly SourceState[]): SourceState {
  const edits = states.flatMap(({ unseenEdit }) => unseenEdit ?? []);
  return {
    differing: states.find(({ differing }) => differing)?.differing,
    unseenEdit: edits.sort((a, b) => b.time - a.time)[0],
    newest: Math.max(0, ...states.map(({ newest }) => newest)),
  };
}

/** A folder with the LaTeX that Isabelle wrote. */
export class OutputFolder {
  readonly #folder: string;
  readonly #settings: OutputSettings;
  readonly #paths: Map<string, string[]>;
  readonly #read: (path: string) => OutputFile | undefined;
  /** For the files of one folder of output, the state of each one's ancestors. */
  readonly #ancestorsIn: (folder: string) => (theory: Theory) => SourceState;

  constructor(folder: string, settings: OutputSettings) {
    const files = new SourceTree([folder], settings.diagnostics);
    this.#folder = folder;
    this.#settings = settings;
    this.#paths = filesByName([folder], '.tex', files);
    this.#read = memo((path) => readOutputFile(files.read(path, path)?.text ?? ''));
    this.#ancestorsIn = memo((beside) =>
      settings.dependencies.imports.summarizer(
        (theory) => combine([this.#importState(theory, beside), ...this.#loadStates(theory)]),
        combine,
      ),
    );
  }

  of(theory: Theory, options: SessionOptions): OutputValues {
    // Two sessions may each have a theory of this name. Its own file is the one that fits best.
    const [best] = this.#candidates(theory)
      .map((path) => this.#valuesIn(path, theory, options))
      .sort((a, b) => b.values.size - a.values.size || Number(b.isCurrent) - Number(a.isCurrent));
    const reason = `there is no ${theory.name}.tex from Isabelle below ${this.#folder}`;
    return best ?? { values: new Map(), isCurrent: false, isTheoryEdited: false, isOutdated: true, reason };
  }

  /** The folder that Isabelle must be told, so that it writes this file again. It adds one for the variant. */
  destination(path: string | undefined): string {
    const folder = path === undefined ? this.#folder : dirname(path);
    return basename(folder) === 'document' ? dirname(folder) : this.#folder;
  }

  #candidates({ name, session }: Theory): string[] {
    const all = [name, `${session?.name}.${name}`]
      .flatMap((each) => this.#paths.get(each) ?? [])
      .filter(this.#read);
    const own = all.filter((path) => session && path.split(sep).includes(session.name));
    return own.length > 0 ? own : all;
  }

  /** Only the output of the same run, which lies in the same folder, shows what an import was like at the time. */
  #importState(theory: Theory, folder: string): SourceState {
    const { fingerprint, dates } = this.#settings.dependencies;
    const what = `the imported theory ${theory.name}`;
    const { path } = theory.file;
    const state = { newest: modified(path), unseenEdit: { what, time: dates.edited(path) } };
    // A library's theory may have the name of one of the document's.
    const candidates = this.#settings.theories.has(theory) ? this.#candidates(theory) : [];
    const beside = candidates.find((other) => dirname(other) === folder);
    const output = beside === undefined ? undefined : this.#read(beside);
    if (!output) return state;
    const { shownDigest, hidesCode } = fingerprint(theory);
    if (shortDigestOf(output.code) !== shownDigest) return { ...state, differing: what };
    return hidesCode ? state : { newest: state.newest };
  }

  #loadStates(theory: Theory): SourceState[] {
    const { fingerprint, dates } = this.#settings.dependencies;
    return fingerprint(theory).loads.map(({ path }) => ({
      newest: modified(path),
      unseenEdit: { what: `the file ${path}`, time: dates.edited(path) },
    }));
  }

  #valuesIn(path: string, theory: Theory, options: SessionOptions): OutputValues {
    const { outline, dependencies, diagnostics } = this.#settings;
    const output = this.#read(path) as OutputFile;
    const written = modified(path);
    const own = [theory.file.path, ...(theory.session ? [theory.session.at.file.path] : [])];
    const { differing, unseenEdit, newest } = combine([
      this.#ancestorsIn(dirname(path))(theory),
      ...this.#loadStates(theory),
      ...own.map((file) => ({ newest: modified(file) })),
    ]);
    const isCurrent = isClearlyLater(written, newest);
    const isTheoryEdited = isClearlyLater(dependencies.dates.edited(theory.file.path), written);
    const facts = { path, digest: output.digest, isCurrent, isTheoryEdited };
    const changed = differing ?? (unseenEdit && isClearlyLater(unseenEdit.time, written) && unseenEdit.what);
    if (changed) {
      const reason = `${changed} ${differing ? 'has changed since' : 'was saved after'} Isabelle wrote ${path}`;
      return { ...facts, values: new Map(), isOutdated: true, reason };
    }
    if (isClearlyLater(modified(theory.file.path), written)) {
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
    return {
      ...facts,
      values: this.#aligned(output, theory, options, isCurrent),
      isOutdated: output.code !== outline(theory).code,
      reason: `the theory differs from ${path}`,
    };
  }

  #aligned(
    output: OutputFile,
    theory: Theory,
    options: SessionOptions,
    isCurrent: boolean,
  ): Map<Use, Printed> {
    const { outline, statements, symbols } = this.#settings;
    const values = new Map<Use, Printed>();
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
      if (doubted) continue;
      for (const { use, value } of found) if (use) values.set(use, value);
    }
    return values;
  }
}
