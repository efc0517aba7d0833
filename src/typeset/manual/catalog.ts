import { basename, dirname, join } from 'node:path';
import { isEmptyText } from '../../base/source/damage.js';
import type { Diagnostics } from '../../base/source/diagnostics.js';
import { contains, foldersUpFrom, pathFrom, realPath } from '../../base/source/paths.js';
import type { SourceFile } from '../../base/source/source-file.js';
import type { SourceTree } from '../../base/source/source-tree.js';
import { expandPath, howToSet, type Variables } from '../../read/isabelle/path-variables.js';
import { parseRoot, type Session } from '../../read/isabelle/root-file.js';
import type { Exclusion } from './exclusion.js';

export interface CatalogSettings {
  files: SourceTree;
  diagnostics: Diagnostics;
  variables: Variables;
  isExcluded: Exclusion;
}

/** Whether a file declares sessions, or lists the folders that do. */
export function isCatalogFile(path: string): boolean {
  return /^ROOTS?$/.test(basename(path));
}

/** The folders of those ROOT and ROOTS files among the paths that have no other above them. */
export function outermostCatalogs(paths: readonly string[]): string[] {
  const folders = new Set(paths.filter(isCatalogFile).map((path) => dirname(path)));
  return [...folders].filter((folder) =>
    foldersUpFrom(folder)
      .slice(1)
      .every((above) => !folders.has(above)),
  );
}

/** Reads ROOT and ROOTS files, each once. */
export class CatalogReader {
  readonly #settings: CatalogSettings;
  readonly #seen = new Set<string>();
  readonly #chapterDefinitions = new Map<string, string | undefined>();

  constructor(settings: CatalogSettings) {
    this.#settings = settings;
  }

  /** The sessions of the folder's own ROOT. */
  ownSessions(folder: string): Session[] {
    const { diagnostics, variables } = this.#settings;
    const root = this.#read(join(folder, 'ROOT'));
    if (root && isEmptyText(root.text)) diagnostics.warn('empty-file', 'This ROOT is empty', root.path);
    return root ? parseRoot(root, diagnostics, variables, this.#chapterDefinitions) : [];
  }

  /** Those, and the sessions of the folders that its ROOTS leads to. */
  allSessions(folder: string): Session[] {
    if (this.#seen.has(realPath(folder))) return [];
    this.#seen.add(realPath(folder));
    const own = this.ownSessions(folder);
    return own.concat(this.#listedFolders(folder).flatMap((listed) => this.allSessions(listed)));
  }

  #listedFolders(folder: string): string[] {
    const { files, diagnostics, variables } = this.#settings;
    const list = this.#read(join(folder, 'ROOTS'));
    if (!list) return [];
    return [...list.text.matchAll(/^[ \t]*([^#\s].*)$/gm)].flatMap((line) => {
      const written = line[0].trim();
      const at = list.at(line.index);
      const { path, unset } = expandPath(written, variables);
      if (path === undefined) {
        const message = `The folder ${written} is left out, since the variable ${unset} is not set`;
        diagnostics.warn('unset-variable', message, at, howToSet(unset));
        return [];
      }
      const entry = pathFrom(folder, path);
      if (files.isFolder(entry)) return [entry];
      if (contains(folder, entry))
        diagnostics.warn('missing-file', `There is no folder ${join(folder, written)}`, at);
      return [];
    });
  }

  #read(path: string): SourceFile | undefined {
    const { files, isExcluded } = this.#settings;
    return files.isFile(path) && !isExcluded(path) ? files.read(path, path) : undefined;
  }
}
