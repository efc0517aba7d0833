import { basename, dirname, join, resolve } from 'node:path';
import { Analyser } from '../../analyse/analyser.js';
import type { Diagnostics } from '../../base/source/diagnostics.js';
import { SourceTree } from '../../base/source/source-tree.js';
import { withDeclaredOptions } from '../../read/isabelle/heritage.js';
import { readLoadedFile } from '../../read/isabelle/loaded-files.js';
import { Symbols } from '../../read/isabelle/symbols.js';
import { type LoadingTrace, Theories } from '../../read/isabelle/theories.js';
import type { ValueSettings } from '../values/manual-values.js';
import type { ManualSource } from './discover.js';
import { type DocumentTheory, documentTheories } from './document-theories.js';
import type { Surroundings } from './surroundings.js';

export interface LoadedManual {
  files: SourceTree;
  symbols: Symbols;
  theories: DocumentTheory[];
  trace: LoadingTrace;
  analyser: Analyser;
  /** What it takes to work out its values. */
  forValues: ValueSettings;
  capturedPath: string;
}

/** Loads a manual's theories. It may also read the files in `alsoAllowed`. */
export function loadManual(
  source: ManualSource,
  surroundings: Surroundings,
  diagnostics: Diagnostics,
  alsoAllowed: readonly string[] = [],
): LoadedManual {
  const { library } = surroundings;
  const files = new SourceTree(
    [...source.roots, ...library.folders, ...alsoAllowed],
    diagnostics,
    source.unsaved,
  );
  const symbols = readSymbols(source, files);
  const loader = new Theories({ files, symbols, sessions: source.catalog, diagnostics });
  const theories = documentTheories(source, loader, files, diagnostics).map((entry) => ({
    ...entry,
    options: withDeclaredOptions(entry.theory.imports, entry.options),
  }));
  const options = new Map(theories.map(({ theory, options }) => [theory, options]));
  const analyser = new Analyser({
    ...surroundings,
    shown: theories.filter((entry) => entry.options.get('document') !== 'false').map(({ theory }) => theory),
    readFile(theory, path) {
      const file = readLoadedFile(theory, path, files);
      return file && symbols.encode(file);
    },
  });
  return {
    analyser,
    files,
    symbols,
    theories,
    trace: loader.trace,
    forValues: { files, symbols, diagnostics, theories: options, library, analyser },
    capturedPath: capturedPath(source),
  };
}

/** Beside the session, main file or theory. A bare folder's name is not used, since a checkout may have another. */
function capturedPath({ name, session, main, roots: [root = '.'] }: ManualSource): string {
  if (!session && name === basename(resolve(root))) return join(root, 'isadoc.values.json');
  return join(session?.folder ?? (main ? dirname(main) : root), `${name.replace(/[\\/]/g, '-')}.values.json`);
}

/** The standard symbols, with those of any `etc/symbols` at the top of the sources or in the session's folder. */
function readSymbols({ roots, session }: ManualSource, files: SourceTree): Symbols {
  const symbols = new Symbols();
  for (const folder of new Set([...roots, ...(session ? [session.folder] : [])])) {
    const path = join(folder, 'etc', 'symbols');
    const file = files.isFile(path) ? files.read(path, path) : undefined;
    if (file) symbols.extend(file);
  }
  return symbols;
}
