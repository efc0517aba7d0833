import { basename, dirname, extname, join, resolve } from 'node:path';
import type { Diagnostics } from '../../base/source/diagnostics.js';
import { foldersUpFrom, realPath } from '../../base/source/paths.js';
import { pathsBelow } from '../../base/source/paths-below.js';
import { SourceTree } from '../../base/source/source-tree.js';
import type { Variables } from '../../read/isabelle/path-variables.js';
import type { Session } from '../../read/isabelle/root-file.js';
import { CatalogReader, isCatalogFile, outermostCatalogs } from './catalog.js';
import { type Exclusion, exclusion } from './exclusion.js';
import { isMarkdownPage } from './markdown-files.js';

/** Where one manual's sources are. */
export interface ManualSource {
  name: string;
  session?: Session;
  /** The sessions that its theories may import from. */
  catalog: readonly Session[];
  /** Its main LaTeX file, where no session names it. */
  main?: string;
  /** Its theories, where no session lists them. */
  theories: readonly string[];
  /** Its Markdown pages, where it has no session. */
  markdown?: readonly string[];
  /** The folder of files that are copied to the site as they are. */
  staticFolder?: string | undefined;
  /** An index.md in a given folder that holds no other manual. */
  landingAbove?: string | undefined;
  /** The index.md of the site's home page, which is no part of any manual. */
  homeLanding?: string | undefined;
  /** The text of theories that are not read from disk. */
  unsaved?: ReadonlyMap<string, string>;
  /** The folders that it may read from. The first is the top of its sources. */
  roots: readonly string[];
  /** Patterns for the files that it leaves out. */
  exclude?: readonly string[] | undefined;
  /** The folder that was given, where all that lies below it was meant. */
  wholeFolder?: string;
  /** That folder again, if it has no ROOT and the session was found by searching it. */
  foundBelow?: string;
}

export interface DiscoverySettings {
  variables?: Variables | undefined;
  exclude?: readonly string[] | undefined;
}

interface Search extends DiscoverySettings {
  /** Further files and folders that may be read. */
  allowed: readonly string[];
  diagnostics: Diagnostics;
}

/** The manuals at a path: a folder with ROOT or ROOTS, a session's folder, a main file, a theory, or a folder of them. */
export function discoverManuals(
  path: string,
  others: readonly string[],
  diagnostics: Diagnostics,
  { variables, exclude }: DiscoverySettings = {},
): ManualSource[] {
  const found = atPath(path, { allowed: others, diagnostics, variables, exclude });
  return found
    .filter(({ session, roots }) => !session || !exclusion(exclude, roots[0])(session.folder))
    .map((source) => ({ ...source, exclude }));
}

function atPath(path: string, search: Search): ManualSource[] {
  const { diagnostics } = search;
  const probe = new SourceTree([path], diagnostics);
  if (probe.isFolder(path)) {
    const folder = throughLink(path);
    const isDocument =
      basename(resolve(folder)) === 'document' &&
      probe.isFile(join(path, 'root.tex')) &&
      !probe.list(path).some((name) => /^ROOTS?$|\.thy$/.test(name));
    return inFolder(isDocument ? join(folder, '..') : folder, search);
  }
  if (!probe.isFile(path)) {
    const hint = new SourceTree([dirname(path)], diagnostics).caseHint([path]);
    diagnostics.error('missing-file', 'There is no such file or folder', path, hint);
    return [];
  }
  const folder = throughLink(dirname(path));
  const file = join(folder, basename(path));
  // The file may be a link to one elsewhere.
  const allowed = [...search.allowed, file];
  const extension = extname(path).toLowerCase();
  const name = basename(path, extname(path)).normalize();
  if (isCatalogFile(path)) return inFolder(folder, { ...search, allowed });
  if (extension === '.thy') return [{ name, catalog: [], theories: [file], roots: [folder, ...allowed] }];
  if (extension === '.md')
    return [{ name, catalog: [], theories: [], markdown: [file], roots: [folder, ...allowed] }];
  if (extension !== '.tex') {
    diagnostics.error(
      'unknown-input',
      'Expected a folder, a main .tex file, a theory or a Markdown page',
      path,
    );
    return [];
  }
  const parent = join(folder, '..');
  if (basename(resolve(folder)) === 'document' && name === 'root')
    return inFolder(parent, { ...search, allowed });
  const files = new SourceTree([parent, ...allowed], diagnostics);
  const sources = sourcesAmong(filesBelow(folder, files, exclusion(search.exclude, folder)));
  return [{ name, catalog: [], main: file, ...sources, roots: [parent, ...allowed] }];
}

/** The folder that a link leads to, so that `..` means what it does there. */
function throughLink(folder: string): string {
  const absolute = resolve(folder);
  const real = realPath(absolute);
  return real === join(realPath(dirname(absolute)), basename(absolute)) ? folder : real;
}

/** The folder's own sessions, or else the one that it is the folder of, or else those below it, or else its theories. */
function inFolder(folder: string, search: Search): ManualSource[] {
  const files = new SourceTree([folder, ...search.allowed], search.diagnostics);
  const isExcluded = exclusion(search.exclude, folder);
  const isCatalog = ['ROOT', 'ROOTS'].some((name) => files.isFile(join(folder, name)));
  const sessions = isCatalog
    ? sessionsOf([folder], folder, search)
    : enclosingSessions(folder, files, search);
  if (sessions.length > 0) return sessions;
  const paths = filesBelow(folder, files, isExcluded);
  const main = [join(folder, 'document', 'root.tex'), join(folder, 'root.tex')].find((file) =>
    files.isFile(file),
  );
  // A main file says what the folder's document is, whatever sessions lie below it.
  const below = main ? [] : outermostCatalogs(paths.filter((path) => dirname(path) !== join(folder)));
  const nested = sessionsOf(below, folder, search).map((source) => ({ ...source, foundBelow: folder }));
  return nested.length > 0 ? nested : withoutSession(folder, main, paths, search);
}

function catalogReader(
  top: string,
  { allowed, diagnostics, variables = {}, exclude }: Search,
): CatalogReader {
  const files = new SourceTree([top, ...allowed], diagnostics);
  return new CatalogReader({ files, diagnostics, variables, isExcluded: exclusion(exclude, top) });
}

function asManual(session: Session, catalog: readonly Session[], top: string, search: Search): ManualSource {
  return { name: session.name, session, catalog, theories: [], roots: [top, ...search.allowed] };
}

function sessionsOf(folders: readonly string[], top: string, search: Search): ManualSource[] {
  const reader = catalogReader(top, search);
  const catalog = folders.flatMap((folder) => reader.allSessions(folder));
  return catalog.map((session) => ({ ...asManual(session, catalog, top, search), wholeFolder: top }));
}

/** The sessions that the nearest ROOT above a folder declares in it. */
function enclosingSessions(folder: string, files: SourceTree, search: Search): ManualSource[] {
  const top = foldersUpFrom(folder)
    .slice(1)
    .find((above) => files.isFile(join(above, 'ROOT')));
  if (top === undefined) return [];
  const catalog = catalogReader(top, search).ownSessions(top);
  return catalog
    .filter((session) => realPath(session.folder).normalize() === realPath(folder).normalize())
    .map((session) => ({ ...asManual(session, catalog, top, search), wholeFolder: folder }));
}

function withoutSession(
  folder: string,
  main: string | undefined,
  paths: readonly string[],
  { allowed, diagnostics }: Search,
): ManualSource[] {
  const { theories, markdown } = sourcesAmong(paths);
  const meant = ['ROOT', 'root.tex', 'document/root.tex'].map((name) => join(folder, name));
  const hint = main ? undefined : new SourceTree([folder], diagnostics).caseHint(meant);
  if (hint) diagnostics.warn('missing-file', 'This folder has no ROOT and no root.tex', folder, hint);
  if (theories.length + markdown.length === 0 && !main) {
    diagnostics.error(
      'no-documents',
      'This folder has no ROOT, no root.tex, no theories and no Markdown pages',
      folder,
    );
    return [];
  }
  return [
    {
      name: basename(resolve(folder)),
      catalog: [],
      theories,
      markdown,
      roots: [folder, ...allowed],
      wholeFolder: folder,
      ...(main ? { main } : {}),
    },
  ];
}

function filesBelow(folder: string, files: SourceTree, isExcluded: Exclusion): string[] {
  const noteRefusal = (below: string): void => {
    if (!files.allows(below)) files.refuse('note', below, below);
  };
  return pathsBelow([folder], files, noteRefusal).filter((path) => files.isFile(path) && !isExcluded(path));
}

function sourcesAmong(paths: readonly string[]): { theories: string[]; markdown: string[] } {
  return {
    theories: paths.filter((path) => /\.thy$/i.test(path)),
    markdown: paths.filter((path) => isMarkdownPage(basename(path))),
  };
}
