import { basename, join } from 'node:path';
import { append } from '../source/multimap.js';
import { realPath, type SourceTree } from '../source/source-tree.js';

/** The paths of the files with this extension below the folders, by their names without it. */
export function filesBelow(
  folders: readonly string[],
  extension: string,
  files: SourceTree,
): Map<string, string[]> {
  const found = new Map<string, string[]>();
  const seen = new Set<string>();
  const visit = (folder: string): void => {
    if (seen.has(realPath(folder))) return;
    seen.add(realPath(folder));
    for (const entry of files
      .list(folder)
      .filter((name) => !name.startsWith('.') && name !== 'node_modules')) {
      const path = join(folder, entry);
      const name = basename(entry, extension);
      if (files.isFolder(path)) visit(path);
      else if (name !== entry) append(found, name, path);
    }
  };
  folders.forEach(visit);
  return found;
}
