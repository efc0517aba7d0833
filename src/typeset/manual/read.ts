import { resolve } from 'node:path';
import type { NameIndex } from '../../analyse/names/name-index.js';
import type { TheoryNames } from '../../analyse/names/theory-names.js';
import type { Diagnostics } from '../../base/source/diagnostics.js';
import { ask } from '../../base/source/inputs.js';
import { SourceFile } from '../../base/source/source-file.js';
import type { SourceTree } from '../../base/source/source-tree.js';
import type { Origin, Root } from '../../base/tree/nodes.js';
import { Stream } from '../../base/tree/stream.js';
import type { Symbols } from '../../read/isabelle/symbols.js';
import type { LoadingTrace } from '../../read/isabelle/theories.js';
import { findFile, type Host } from '../latex/host.js';
import { typeset } from '../latex/typeset.js';
import type { Katex } from '../math/katex.js';
import { commentTreatment } from '../theory/source-comments.js';
import type { TextSettings } from '../theory/text-writer.js';
import { readCaptured } from '../values/captured.js';
import { labelStatements } from '../values/links.js';
import { ManualValues } from '../values/manual-values.js';
import type { ManualSource } from './discover.js';
import { documentPaths } from './document-paths.js';
import { libraryTheories } from './document-theories.js';
import { type ShownFile, shownFiles } from './file-pages.js';
import { GeneratedFiles, MACRO_DEFINITIONS, REMAINING_PAGES } from './generated-files.js';
import { placeLanding } from './landing.js';
import { loadManual } from './load.js';
import { chooseVariant, findMainFile, writeDefaultMainFile } from './main-file.js';
import { checkMainFile } from './main-file-check.js';
import { type DeclaredTool, ManualCode, openBrowserInfo } from './manual-code.js';
import { type Markdown, moveBibliographyLast } from './markdown-pages.js';
import type { Surroundings } from './surroundings.js';
import { addTheoryHeadings } from './theory-headings.js';
import { divisionsOf, titleText } from './title-lines.js';

export interface ReadSettings {
  diagnostics: Diagnostics;
  katex: Katex;
  antiquotations?: TextSettings['antiquotations'];
  /** The manual's title. Its title page still prints the document's own, if there is one. */
  title?: string | undefined;
  /** The tag of the site's language, for a document that names none. */
  language?: string | undefined;
  /** Which of a session's `document_variants` to build. */
  variant?: string | undefined;
  /** Tags on top of the variant's, such as `/proof,-ML`. */
  tags?: string | undefined;
  /** Whether code shows its comments in `(* … *)`. */
  comments?: boolean | undefined;
  /** The names of the theories whose code is left out, for a preview of other pages. */
  abridged?: ReadonlySet<string> | undefined;
  /** Comes before each theory is typeset, and may throw to end the reading. */
  onTheory?: (() => void) | undefined;
  isabelleOutput?: string | undefined;
  surroundings: Surroundings;
  /** A folder with the HTML that Isabelle wrote. */
  browserInfo?: string | undefined;
  /** Files of LaTeX macros, or tables of them. */
  macros?: readonly (string | Readonly<Record<string, string>>)[] | undefined;
}

export interface Manual {
  name: string;
  title: string;
  description: string | undefined;
  /** The descriptions in the front matter of its Markdown pages, by the paths of their files. */
  pageDescriptions: ReadonlyMap<string, string | undefined>;
  /** What its index.md says of itself, if that is on its first page. */
  landing: { title: string | undefined; description: string | undefined } | undefined;
  root: Root;
  /** What it may read, for the figures that it shows. */
  files: SourceTree;
  symbols: Symbols;
  trace: LoadingTrace;
  /** What its theories declare, the index that has that and all their imports, and which of them the document reads. */
  analysis: { names: readonly TheoryNames[]; index: NameIndex; read: readonly Origin[] };
  tools: readonly DeclaredTool[];
  shownFiles: ShownFile[];
}

/** Reads a manual's sources into one tree. */
export function readManual(source: ManualSource, settings: ReadSettings, markdown?: Markdown): Manual {
  const { diagnostics } = settings;
  const macroFiles = (settings.macros ?? [])
    .filter((entry) => typeof entry === 'string')
    .map((path) => resolve(path));
  const tables = (settings.macros ?? []).filter((entry) => typeof entry !== 'string');
  const loaded = loadManual(source, settings.surroundings, diagnostics, macroFiles);
  const { files, symbols, theories, analyser, forValues, capturedPath } = loaded;
  const browserInfo = openBrowserInfo(settings.browserInfo, loaded, diagnostics);
  const code = new ManualCode(theories, analyser, browserInfo);
  const missing = macroFiles.filter((path) => !files.isFile(path) && !files.isFile(`${path}.tex`));
  for (const path of missing) diagnostics.error('missing-file', 'There is no such file of macros', path);
  const values = new ManualValues({
    ...forValues,
    captured: readCaptured(capturedPath, files, diagnostics),
    isabelleOutput: settings.isabelleOutput,
  });
  const variant = chooseVariant(source, settings.variant);
  const candidates = documentPaths(source, files, diagnostics);
  const mainPath = source.main ?? (source.session && findMainFile(variant, candidates, files));

  const generated = new GeneratedFiles({
    theories,
    libraryTheories: libraryTheories(source.session),
    values,
    code,
    markdown,
    comments: commentTreatment(settings.comments, mainPath !== undefined),
    abridged: settings.abridged,
    onTheory: settings.onTheory,
    definitions: Object.assign({}, ...tables),
    text: { symbols, diagnostics, antiquotations: settings.antiquotations },
  });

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
    macroFiles: [
      ...macroFiles.filter((path) => !missing.includes(path)),
      ...(tables.length > 0 ? [MACRO_DEFINITIONS] : []),
    ],
    candidates,
    generated: (name, at) =>
      generated.find(name, at) ??
      (findFile(host, [`${name}.tex`, name]) ? undefined : generated.standIn(name, at)),
    date: () => new Date(ask('day')),
  };
  const mainFile = mainPath === undefined ? undefined : files.read(mainPath, source.session?.at ?? mainPath);
  const at = mainFile?.at(0) ?? source.session?.at ?? new SourceFile(source.name, '').at(0);
  const hint = source.session && mainPath === undefined ? files.caseHint(candidates('root.tex')) : undefined;
  if (hint) diagnostics.warn('missing-file', 'There is no root.tex', at, hint);
  checkMainFile(source, mainPath, mainFile, diagnostics);
  const main = new Stream(at);
  if (markdown) main.write(`\\AtEndDocument{\\input{${REMAINING_PAGES}}}`, at);
  if (mainFile) main.copy({ text: mainFile.text, at });
  else writeDefaultMainFile(main, { ...source, name: settings.title ?? source.name }, theories, at);
  for (const file of [mainFile, ...theories.filter(({ listed }) => listed).map(({ theory }) => theory.file)])
    if (file) markdown?.takeMentioned(file.text);
  const root = typeset(main, host);
  if (!mainFile) addTheoryHeadings(root);
  markdown?.reportLeftOut();
  const landingTitle = placeLanding(root, mainFile === undefined && settings.title === undefined);
  if (markdown) moveBibliographyLast(root);
  labelStatements(root, values.quoted);

  const [title = []] = divisionsOf(root.children, 'title');
  return {
    name: source.name,
    title: settings.title ?? (titleText(title) || source.name),
    description: source.session?.description && symbols.decode(source.session.description),
    pageDescriptions: new Map(
      markdown?.pages.map(({ file, frontMatter }) => [file.path, frontMatter.description]),
    ),
    landing: markdown?.landing && {
      title: landingTitle,
      description: markdown.landing.frontMatter.description,
    },
    root,
    files,
    symbols,
    trace: loaded.trace,
    analysis: { names: code.names, index: analyser.index, read: code.read },
    tools: code.tools,
    shownFiles: shownFiles(root, code.loadedFiles, symbols),
  };
}
