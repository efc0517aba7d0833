import { basename, dirname, extname, join, resolve } from 'node:path';
import { parseRoot, type Session } from '../isabelle/root-file.js';
import type { Diagnostics } from '../source/diagnostics.js';
import { contains, realPath, SourceTree } from '../source/source-tree.js';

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
  /** The folders that it may read from. */
  roots: readonly string[];
}

/** The manuals at a path: a folder with ROOT or ROOTS, a session's folder, a main file, a theory, or a folder of them. */
export function discoverManuals(
  path: string,
  allowed: readonly string[],
  diagnostics: Diagnostics,
): ManualSource[] {
  const probe = new SourceTree([path], diagnostics);
  if (probe.isFolder(path)) return inFolder(path, allowed, diagnostics);
  if (!probe.isFile(path)) {
    const hint = new SourceTree([dirname(path)], diagnostics).caseHint([path]);
    diagnostics.error('missing-file', 'There is no such file or folder', path, hint);
    return [];
  }
  const folder = dirname(path);
  const name = basename(path, extname(path));
  if (/^ROOTS?$/.test(basename(path))) return inFolder(folder, allowed, diagnostics);
  if (extname(path) === '.thy') return [{ name, catalog: [], theories: [path], roots: [folder, ...allowed] }];
  if (extname(path) !== '.tex') {
    diagnostics.error('unknown-input', 'Expected a folder, a main .tex file or a .thy file', path);
    return [];
  }
  const parent = join(folder, '..');
  if (basename(resolve(folder)) === 'document' && name === 'root')
    return inFolder(parent, allowed, diagnostics);
  const theories = theoriesBelow(folder, new SourceTree([folder], diagnostics));
  return [{ name, catalog: [], main: path, theories, roots: [parent, ...allowed] }];
}

function inFolder(folder: string, allowed: readonly string[], diagnostics: Diagnostics): ManualSource[] {
  const files = new SourceTree([folder, ...allowed], diagnostics);
  const isCatalog = files.isFile(join(folder, 'ROOT')) || files.isFile(join(folder, 'ROOTS'));
  const top = isCatalog ? folder : enclosingRoot(folder, files);
  if (top !== undefined) {
    const roots = [top, ...allowed];
    const catalog = sessionsIn(top, new SourceTree(roots, diagnostics), diagnostics, new Set(), isCatalog);
    const sessions = catalog.filter((session) => isCatalog || resolve(session.folder) === resolve(folder));
    if (sessions.length > 0)
      return sessions.map((session) => ({ name: session.name, session, catalog, theories: [], roots }));
  }
  const theories = theoriesBelow(folder, files);
  const main = [join(folder, 'document', 'root.tex'), join(folder, 'root.tex')].find((file) =>
    files.isFile(file),
  );
  if (theories.length === 0 && !main) {
    diagnostics.error('no-documents', 'This folder has no ROOT, no root.tex and no theories', folder);
    return [];
  }
  return [
    {
      name: basename(resolve(folder)),
      catalog: [],
      theories,
      roots: [folder, ...allowed],
      ...(main ? { main } : {}),
    },
  ];
}

function enclosingRoot(folder: string, files: SourceTree): string | undefined {
  for (
    let below = folder, above = join(folder, '..');
    resolve(above) !== resolve(below);
    below = above, above = join(above, '..')
  ) {
    if (files.isFile(join(above, 'ROOT'))) return above;
  }
  return undefined;
}

function sessionsIn(
  folder: string,
  files: SourceTree,
  diagnostics: Diagnostics,
  seen: Set<string>,
  follow: boolean,
): Session[] {
  if (seen.has(resolve(folder))) return [];
  seen.add(resolve(folder));
  const [root, list] = ['ROOT', 'ROOTS'].map((name) => {
    const path = join(folder, name);
    return files.isFile(path) ? files.read(path, path) : undefined;
  });
  const sessions = root ? parseRoot(root, diagnostics) : [];
  for (const line of follow ? (list?.text.matchAll(/^[ \t]*([^#\s].*)$/gm) ?? []) : []) {
    const entry = join(folder, line[1]?.trim() ?? '');
    if (files.isFolder(entry)) sessions.push(...sessionsIn(entry, files, diagnostics, seen, true));
    else if (list && contains(folder, entry))
      diagnostics.warn('missing-file', `There is no folder ${entry}`, list.at(line.index));
  }
  return sessions;
}

function theoriesBelow(folder: string, files: SourceTree, seen = new Set<string>()): string[] {
  // A symbolic link can lead back to a folder above it.
  if (seen.has(realPath(folder))) return [];
  seen.add(realPath(folder));
  return files.list(folder).flatMap((name) => {
    const path = join(folder, name);
    if (name.startsWith('.') || name === 'node_modules') return [];
    return name.endsWith('.thy') && files.isFile(path)
      ? [path]
      : files.isFolder(path)
        ? theoriesBelow(path, files, seen)
        : [];
  });
}
