import { dirname, join } from 'node:path';
import { foldersUpFrom, pathFrom } from '../../base/source/paths.js';
import type { Excerpt, SourceFile } from '../../base/source/source-file.js';
import type { SourceTree } from '../../base/source/source-tree.js';
import { expandPath, ISABELLE_HOME } from './path-variables.js';
import type { Theory } from './theories.js';

/**
 * Where the file is that a theory names in `ML_file` or the like, if it is at hand. Without a value for its variable,
 * Isabelle's own folder is taken to be the one above the theory that has the file.
 */
export function findLoadedFile(
  { file, session }: Theory,
  written: string,
  files: SourceTree,
): string | undefined {
  const folder = dirname(file.path);
  const { path } = expandPath(written, session?.variables ?? {});
  const inHome = ISABELLE_HOME.test(written) ? foldersUpFrom(folder) : [];
  return [
    ...(path === undefined ? [] : [pathFrom(folder, path)]),
    ...inHome.map((home) => join(home, written.replace(ISABELLE_HOME, ''))),
  ].find((candidate) => files.isFile(candidate) && files.allows(candidate));
}

export function readLoadedFile(
  theory: Theory,
  { text, at }: Excerpt,
  files: SourceTree,
): SourceFile | undefined {
  const path = findLoadedFile(theory, text, files);
  return path === undefined ? undefined : files.read(path, at);
}
