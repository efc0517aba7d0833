import { basename, dirname, extname, join, resolve } from 'node:path';
import type { Diagnostics } from '../../base/source/diagnostics.js';
import { contains, foldersUpFrom, realPath } from '../../base/source/paths.js';
import { pathsBelow } from '../../base/source/paths-below.js';
import { SourceTree } from '../../base/source/source-tree.js';
import { parseRoot, type Session } from '../../read/isabelle/root-file.js';
import { isMarkdownPage } from './markdown-pages.js';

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
  /** The text of theories that are not read from disk. */
  unsaved?: ReadonlyMap<string, string>;
  /** The folders that it may read from. */
  roots: readonly string[];
}

/** The manuals at a path: a folder with ROOT or ROOTS, a session's folder, a main file, a theory, or a folder of them. */
export function discoverManuals(
  path: string,
  others: readonly string[],
  diagnostics: Diagnostics,
): ManualSource[] {
  const probe = new SourceTree([path], diagnostics);
  if (probe.isFolder(path)) {
    const folder = throughLink(path);
    const isDocument =
      basename(resolve(folder)) === 'document' &&
      probe.isFile(join(path, 'root.tex')) &&
      !probe.list(path).some((name) => /^ROOTS?$|\.thy$/.test(name));
    return inFolder(isDocument ? join(folder, '..') : folder, others, diagnostics);
  }
  if (!probe.isFile(path)) {
    const hint = new SourceTree([dirname(path)], diagnostics).caseHint([path]);
    diagnostics.error('missing-file', 'There is no such file or folder', path, hint);
    return [];
  }
  const folder = throughLink(dirname(path));
  const file = join(folder, basename(path));
  // The file may be a link to one elsewhere.
  const allowed = [...others, file];
  const extension = extname(path).toLowerCase();
  const name = basename(path, extname(path)).normalize();
  if (/^ROOTS?$/.test(basename(path))) return inFolder(folder, allowed, diagnostics);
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
    return inFolder(parent, allowed, diagnostics);
  const sources = sourcesBelow(folder, new SourceTree([parent, ...allowed], diagnostics));
  return [{ name, catalog: [], main: file, ...sources, roots: [parent, ...allowed] }];
}

/** The folder that a link leads to, so that `..` means what it does there. */
function throughLink(folder: string): string {
  const absolute = resolve(folder);
  const real = realPath(absolute);
  return real === join(realPath(dirname(absolute)), basename(absolute)) ? folder : real;
}

function inFolder(folder: string, allowed: readonly string[], diagnostics: Diagnostics): ManualSource[] {
  const files = new SourceTree([folder, ...allowed], diagnostics);
  const isCatalog = files.isFile(join(folder, 'ROOT')) || files.isFile(join(folder, 'ROOTS'));
  const top = isCatalog ? folder : enclosingRoot(folder, files);
  if (top !== undefined) {
    const roots = [top, ...allowed];
    const catalog = sessionsIn(top, new SourceTree(roots, diagnostics), diagnostics, new Set(), isCatalog);
    const sessions = catalog.filter(
      (session) => isCatalog || realPath(session.folder).normalize() === realPath(folder).normalize(),
    );
    if (sessions.length > 0)
      return sessions.map((session) => ({ name: session.name, session, catalog, theories: [], roots }));
  }
  const { theories, markdown } = sourcesBelow(folder, files);
  const main = [join(folder, 'document', 'root.tex'), join(folder, 'root.tex')].find((file) =>
    files.isFile(file),
  );
  const meant = ['ROOT', 'root.tex', 'document/root.tex'].map((name) => join(folder, name));
  const hint = main ? undefined : files.caseHint(meant);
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
      ...(main ? { main } : {}),
    },
  ];
}

function enclosingRoot(folder: string, files: SourceTree): string | undefined {
  return foldersUpFrom(folder)
    .slice(1)
    .find((above) => files.isFile(join(above, 'ROOT')));
}

function sessionsIn(
  folder: string,
  files: SourceTree,
  diagnostics: Diagnostics,
  seen: Set<string>,
  follow: boolean,
): Session[] {
  if (seen.has(realPath(folder))) return [];
  seen.add(realPath(folder));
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

function sourcesBelow(folder: string, files: SourceTree): { theories: string[]; markdown: string[] } {
  const noteRefusal = (below: string): void => {
    if (!files.allows(below)) files.refuse('note', below, below);
  };
  const paths = pathsBelow([folder], files, noteRefusal).filter((path) => files.isFile(path));
  return {
    theories: paths.filter((path) => /\.thy$/i.test(path)),
    markdown: paths.filter((path) => isMarkdownPage(basename(path))),
  };
}
