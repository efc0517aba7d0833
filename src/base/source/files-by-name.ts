import { basename } from 'node:path';
import { append } from './multimap.js';
import { pathsBelow } from './paths-below.js';
import type { SourceTree } from './source-tree.js';

/** The paths of the files with this extension below the folders, by their names without it. */
export function filesByName(
  folders: readonly string[],
  extension: string,
  files: SourceTree,
): Map<string, string[]> {
  const found = new Map<string, string[]>();
  for (const path of pathsBelow(folders, files))
    if (path.endsWith(extension)) append(found, basename(path, extension), path);
  return found;
}
