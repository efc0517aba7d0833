import { join } from 'node:path';
import { realPath } from './paths.js';
import type { SourceTree } from './source-tree.js';

/** All that is no folder below the folders, without hidden names and `node_modules`. */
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
    return files
      .list(folder)
      .filter((name) => !name.startsWith('.') && name !== 'node_modules')
      .map((name) => join(folder, name))
      .flatMap((path) => (files.isFolder(path) ? visit(path) : path));
  };
  return folders.flatMap(visit);
}
