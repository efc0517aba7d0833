import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { Diagnostics } from '../../base/source/diagnostics.js';
import { append } from '../../base/source/multimap.js';
import { contains, foldersUpFrom, realPath } from '../../base/source/paths.js';
import { pathsBelow } from '../../base/source/paths-below.js';
import { postOrder } from '../../base/source/post-order.js';
import { SourceTree } from '../../base/source/source-tree.js';
import { parseRoot, type Session } from '../../read/isabelle/root-file.js';
import { Symbols } from '../../read/isabelle/symbols.js';
import { inImportOrder, Theories, type Theory } from '../../read/isabelle/theories.js';
import { exclusion } from './exclusion.js';
import { excludedPatterns, type Project, type Selection } from './select.js';

// What lies among the sources but is in no manual, so that nothing is missing from a site without a word.

/** A message lists no more names than these. */
const MOST_NAMES = 6;

/** For each session that has been built, the files of the theories that it lists or imports. */
export type LoadedTheories = ReadonlyMap<Session | undefined, readonly string[]>;

export function reportOmissions(
  project: Project,
  selection: Selection,
  loaded: LoadedTheories,
  diagnostics: Diagnostics,
): void {
  const { found, selected } = project;
  const { sessions: wanted = [], exclude = [] } = selection;
  // Files that are opened here are only looked at. Their faults are reported where they are built, if they are.
  const files = new SourceTree([...new Set(found.flatMap(({ roots }) => roots))], new Diagnostics());
  const tops = [...new Set(found.flatMap(({ wholeFolder }) => wholeFolder ?? []))];
  const catalog = [...new Set([...new Set(found.map((source) => source.catalog))].flat())];
  const chosen = selected.flatMap(({ session }) => session ?? []);
  // Whoever names sessions knows that there are more, unless one of the names was not found.
  const isNarrowed =
    wanted.length > 0 && wanted.every((name) => found.some((source) => source.name === name));

  reportIdlePatterns(exclude, project, files, diagnostics);
  for (const top of tops) {
    const isExcluded = exclusion(excludedPatterns(selection), top);
    const paths = (isNarrowed ? inOwnFolders(chosen, top, files) : pathsBelow([top], files)).filter(
      (path) => !isExcluded(path),
    );
    const unlisted = unlistedSessions(paths, catalog, files);
    reportUnlistedRoots(unlisted, top, diagnostics);
    if (found.some(({ wholeFolder, session }) => wholeFolder === top && !session)) continue;
    // These have had their warning, which covers their theories.
    const explained = [...unlisted, ...catalog.filter(({ lacksTheories }) => lacksTheories)];
    const theories = paths.filter((path) => /\.thy$/i.test(path));
    // To ask all sessions would be to read a whole archive for the sake of one entry.
    const asked = [...chosen, ...(isNarrowed ? sessionsAround(chosen, catalog) : catalog)];
    const stray = notLoaded(theories, asked, catalog, loaded, files).filter((path) =>
      explained.every(({ at }) => !contains(dirname(at.file.path), path)),
    );
    reportStrayTheories(stray, theories, top, isNarrowed, diagnostics);
  }
}

/** A slip in a pattern publishes what it was meant to keep out. But a private file may also be absent from a checkout. */
function reportIdlePatterns(
  patterns: readonly string[],
  { found }: Project,
  files: SourceTree,
  diagnostics: Diagnostics,
): void {
  if (patterns.length === 0 || found.length === 0) return;
  const tops = new Set(found.flatMap(({ roots }) => roots.slice(0, 1)));
  const trees = Array.from(tops, (top) => ({ top, paths: pathsBelow([top], files) }));
  for (const pattern of patterns) {
    if (trees.some(({ top, paths }) => paths.some(exclusion([pattern], top)))) continue;
    diagnostics.note('idle-exclude', `Nothing among the sources matches ${pattern} in exclude`, '.');
  }
}

function inOwnFolders(sessions: readonly Session[], top: string, files: SourceTree): string[] {
  const folders = new Set(
    sessions.flatMap((session) => session.folders).filter((each) => contains(top, each)),
  );
  return [...folders].flatMap((folder) => files.list(folder).map((name) => join(folder, name)));
}

/** The sessions that have a folder of the chosen ones or one above it, and those that build on the chosen ones. */
function sessionsAround(chosen: readonly Session[], catalog: readonly Session[]): Session[] {
  const reached = new Set(
    chosen.flatMap(({ folders }) => folders.flatMap((each) => foldersUpFrom(resolve(each)))),
  );
  const sharing = catalog.filter(({ folders }) => folders.some((folder) => reached.has(resolve(folder))));
  const buildingOn = ({ name }: Session): Session[] =>
    catalog.filter(({ parent, importedSessions }) => parent === name || importedSessions.includes(name));
  return [...sharing, ...postOrder(chosen, buildingOn).reverse()];
}

/** The sessions of those ROOT files among the paths that were not read. */
function unlistedSessions(
  paths: readonly string[],
  catalog: readonly Session[],
  files: SourceTree,
): Session[] {
  const listed = new Set(catalog.map(({ at }) => realPath(at.file.path)));
  return paths
    .filter((path) => basename(path) === 'ROOT' && !listed.has(realPath(path)))
    .flatMap((path) => files.read(path, path) ?? [])
    .flatMap((file) => parseRoot(file, new Diagnostics()));
}

/** One warning for each ROOT, but only one for a folder with many, as a tool's tests have. */
function reportUnlistedRoots(sessions: readonly Session[], top: string, diagnostics: Diagnostics): void {
  const namesByRoot = new Map<string, string[]>();
  for (const { at, name } of sessions) append(namesByRoot, at.file.path, name);
  const rootsByFolder = new Map<string, string[]>();
  for (const root of namesByRoot.keys()) append(rootsByFolder, relative(top, root).split(sep)[0] ?? '', root);
  for (const [folder, roots] of rootsByFolder) {
    const groups = roots.length > MOST_NAMES ? [roots] : roots.map((root) => [root]);
    for (const group of groups) {
      const [first = top] = group;
      const names = group.flatMap((root) => namesByRoot.get(root) ?? []);
      diagnostics.warn(
        'unlisted-root',
        `No ROOTS file lists ${shortList(group)}, so the site lacks ${shortList(names)}`,
        first,
        group.length > 1
          ? `Add their folders to the sources or to a ROOTS file, or exclude ${join(top, folder)}`
          : `Add ${dirname(first)} to the sources or to a ROOTS file, or exclude it`,
      );
    }
  }
}

/** The theories that none of the asked sessions lists or imports. The first of those mostly settle it. */
function notLoaded(
  paths: readonly string[],
  asked: readonly Session[],
  catalog: readonly Session[],
  loaded: LoadedTheories,
  files: SourceTree,
): string[] {
  const left = new Map(paths.map((path) => [realPath(path), path]));
  const known = new Set([...loaded].flatMap(([session, own]) => (session ? own : [])));
  for (const path of known) left.delete(realPath(path));
  const foldersLeft = new Set([...left.values()].flatMap((path) => foldersUpFrom(resolve(path))));
  const theories = new Theories({
    files,
    symbols: new Symbols(),
    sessions: catalog,
    diagnostics: new Diagnostics(),
  });
  const seen = new Set<Theory>();
  const missing: string[] = [];
  for (const session of new Set(asked)) {
    if (left.size === 0) break;
    // A session that has been built is read again only for the theories that it lacks, which may be among those left.
    if (loaded.has(session) && !session.folders.some((folder) => foldersLeft.has(resolve(folder)))) continue;
    const entries = [...session.theories, ...session.documentTheories];
    for (const entry of entries) {
      const theory = theories.find(entry, session.folder, session);
      if (!theory) missing.push(join(session.folder, entry.text));
      for (const { file, absent } of inImportOrder(theory ? [theory] : [], seen)) {
        left.delete(realPath(file.path));
        for (const name of absent) missing.push(join(dirname(file.path), name));
      }
    }
  }
  // A file that differs from a missing theory in letter case alone is named in the hint for that theory.
  const meant = new Set(missing.map((path) => `${path}.thy`.toLowerCase()));
  return [...left.values()].filter((path) => !meant.has(path.toLowerCase()));
}

/** One warning for each folder, or for the highest above it in which no theory has a session. */
function reportStrayTheories(
  stray: readonly string[],
  all: readonly string[],
  top: string,
  isNarrowed: boolean,
  diagnostics: Diagnostics,
): void {
  if (stray.length === 0) return;
  const isStray = new Set(stray);
  const used = new Set(all.filter((path) => !isStray.has(path)).map((path) => dirname(path)));
  const inUse = new Set([...used, top].flatMap(foldersUpFrom).map((folder) => resolve(folder)));
  const byFolder = new Map<string, string[]>();
  for (const path of stray) {
    const highest = foldersUpFrom(dirname(path)).findLast((folder) => !inUse.has(resolve(folder)));
    append(byFolder, highest ?? dirname(path), path);
  }
  for (const paths of byFolder.values()) {
    diagnostics.warn(
      'theory-without-session',
      `No session ${isNarrowed ? 'of this site ' : ''}lists or imports ${shortList(paths.map((path) => relative(top, path)))}`,
      paths[0] ?? top,
      'Such a theory is left out. Add it under theories in ROOT, or exclude it',
    );
  }
}

function shortList(names: readonly string[]): string {
  const shown = names.slice(0, MOST_NAMES).join(', ');
  return names.length > MOST_NAMES ? `${shown} and ${names.length - MOST_NAMES} more` : shown;
}
