import { basename, isAbsolute, resolve } from 'node:path';
import { keywordsOf } from '../isabelle/theories.js';
import type { Host } from '../latex/host.js';
import { typeset } from '../latex/typeset.js';
import type { Katex } from '../math/katex.js';
import type { Diagnostics } from '../source/diagnostics.js';
import { type Location, SourceFile } from '../source/source-file.js';
import type { SourceTree } from '../source/source-tree.js';
import { presentTheory } from '../theory/present.js';
import type { Root } from '../tree/nodes.js';
import { Stream } from '../tree/stream.js';
import { findAll, oneLine, text } from '../tree/walk.js';
import { readCaptured } from '../values/captured.js';
import { linkStatements } from '../values/links.js';
import { ManualValues } from '../values/manual-values.js';
import type { ManualSource } from './discover.js';
import { loadManual } from './load.js';
import { chooseVariant, defaultMainFile, documentPaths, findMainFile } from './main-file.js';

export interface ReadSettings {
  diagnostics: Diagnostics;
  katex: Katex;
  date: Date;
  /** Which of a session's `document_variants` to build. */
  variant?: string | undefined;
  /** Tags on top of the variant's, such as `/proof,-ML`. */
  tags?: string | undefined;
  isabelleOutput?: string | undefined;
  library?: readonly string[] | undefined;
  /** Files of LaTeX macros. */
  macros?: readonly string[] | undefined;
}

export interface Manual {
  name: string;
  title: string;
  description: string | undefined;
  root: Root;
  /** What it may read, for the figures that it shows. */
  files: SourceTree;
}

/** Reads a manual's sources into one tree. */
export function readManual(source: ManualSource, settings: ReadSettings): Manual {
  const { diagnostics } = settings;
  const macroFiles = (settings.macros ?? []).map((path) => resolve(path));
  const { files, symbols, theories, forValues, capturedPath } = loadManual(source, diagnostics, macroFiles);
  const values = new ManualValues({
    ...forValues,
    captured: readCaptured(capturedPath, files, diagnostics),
    isabelleOutput: settings.isabelleOutput,
    library: settings.library,
  });
  const variant = chooseVariant(source, settings.variant);
  const candidates = (name: string): string[] => (isAbsolute(name) ? [name] : documentPaths(source, name));

  function generated(name: string, at: Location): Stream | undefined {
    const base = basename(name);
    const entry = theories.find(
      ({ theory }) => theory.name === base || `${theory.session?.name}.${theory.name}` === base,
    );
    // Releases without sessions wrote a theory's LaTeX to a `document` folder beside it.
    const isOwnFile = base !== name && !/(^|\/)(document|generated)\/[^/]+$/.test(name);
    if (entry && !isOwnFile) {
      const { theory, options } = entry;
      return presentTheory(theory.name, theory.file, {
        symbols,
        options,
        diagnostics,
        keywords: keywordsOf(theory),
        values: values.take(theory),
      });
    }
    if (name !== 'session') return undefined;
    const stream = new Stream(new SourceFile('session.tex', '').at(0));
    for (const { theory } of theories.filter(({ listed }) => listed)) {
      stream.write('\\input{', at).node(text(theory.name), at).write('}\n\n', at);
    }
    return stream;
  }

  const tags = `${variant.tags},${settings.tags ?? ''}`;
  const graph = theories.map(({ theory }) => ({
    name: theory.name,
    imports: [...theory.imports.map(({ name }) => name), ...theory.absent],
  }));
  const host: Host = {
    ...settings,
    theories: graph,
    files,
    symbols,
    tags,
    macroFiles,
    candidates,
    generated,
  };
  const mainPath = findMainFile(source, variant, files);
  const mainFile = mainPath === undefined ? undefined : files.read(mainPath, source.session?.at ?? mainPath);
  const main = mainFile
    ? Stream.of({ text: mainFile.text, at: mainFile.at(0) })
    : defaultMainFile(source.name, theories, source.session?.at ?? new SourceFile(source.name, '').at(0));
  const root = typeset(main, host);
  linkStatements(root, values.quoted);

  const title = findAll(root.children, 'division').find((division) => division.role === 'title');
  return {
    name: source.name,
    title: oneLine(title?.children ?? []) || source.name,
    description: source.session?.description,
    root,
    files,
  };
}
