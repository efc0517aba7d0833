import { join } from 'node:path';
import { realPath } from './paths.js';
import type { SourceTree } from './source-tree.js';

/** Every site that isadoc writes has this list of its files. */
export const MANIFEST = '.isadoc-files.json';

/** All that is no folder below the folders, without hidden names, `node_modules` and sites that isadoc has written. */
export function pathsBelow(
  folders: readonly string[],
  files: SourceTree,
  onFolder?: (folder: string) => void,
): string[] {
  const seen = new Set<string>();
  const visit = (folder: string): string[] => {
    // A symbolic link can lead back to a folder above it.
    const real = realPath(folder);
    if (seen.has(real)) return [];
    seen.add(real);
    onFolder?.(folder);
    const names = files.list(folder);
    if (names.includes(MANIFEST) && !folders.includes(folder)) return [];
    return names
      .filter((name) => !name.startsWith('.') && name !== 'node_modules')
      .map((name) => join(folder, name))
      .flatMap((path) => (files.isFolder(path) ? visit(path) : path));
  };
  return folders.flatMap(visit);
}
