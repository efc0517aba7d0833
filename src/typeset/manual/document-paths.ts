import { dirname, isAbsolute, join } from 'node:path';
import type { Diagnostics } from '../../base/source/diagnostics.js';
import { foldersUpFrom } from '../../base/source/paths.js';
import type { SourceTree } from '../../base/source/source-tree.js';
import { expandPath, ISABELLE_HOME } from '../../read/isabelle/path-variables.js';
import type { DocumentFile, Session } from '../../read/isabelle/root-file.js';
import type { ManualSource } from './discover.js';

/** Gives the paths at which LaTeX would find a file of a name: among the `document_files`, or in the document's folder. */
export function documentPaths(
  { session, main, roots }: ManualSource,
  files: SourceTree,
  diagnostics: Diagnostics,
): (name: string) => string[] {
  const listed = new Map<string, string>();
  for (const file of session?.documentFiles ?? []) {
    const path = session && pathOf(file, session, roots, files);
    if (path) listed.set(join(file.name), path);
    else {
      const message = `${file.folder} is in Isabelle's own sources, which are not at hand`;
      diagnostics.once('warning', 'missing-file', message, file.at, "Pass --allow with Isabelle's folder");
    }
  }
  const [top] = roots;
  const ofTheories = top === undefined ? [] : [join(top, 'document'), top];
  const folders = session ? [join(session.folder, 'document')] : main ? [dirname(main)] : ofTheories;
  return (name) =>
    isAbsolute(name)
      ? [name]
      : [listed.get(join(name)), ...folders.map((folder) => join(folder, name))].flatMap(
          (path) => path || [],
        );
}

/** Isabelle's folder is the one that has the file: at or above the session or an allowed folder, or else as it is set. */
function pathOf(
  { folder, name }: DocumentFile,
  session: Session,
  roots: readonly string[],
  files: SourceTree,
): string | undefined {
  if (!ISABELLE_HOME.test(folder)) return join(isAbsolute(folder) ? '' : session.folder, folder, name);
  const paths = [session.folder, ...roots]
    .flatMap(foldersUpFrom)
    .concat(expandPath('~~', session.variables).path ?? [])
    .map((home) => join(home, folder.replace(ISABELLE_HOME, ''), name))
    .filter((path) => files.isFile(path));
  return paths.find((path) => files.allows(path)) ?? paths[0];
}
