import { isEmptyText } from '../../base/source/damage.js';
import type { Diagnostics } from '../../base/source/diagnostics.js';
import type { SourceFile } from '../../base/source/source-file.js';
import type { ManualSource } from './discover.js';

/** A file that reads another may leave the document to that one. */
function isBarePreamble(text: string): boolean {
  return (
    /^\s*\\documentclass/m.test(text) &&
    !/\\(begin\s*\{document\}|input|include|import|subimport|subfile)/i.test(text)
  );
}

/** Reports a manual that has a main file, but is about to be built without it. `file` is what was read at `path`. */
export function checkMainFile(
  { session }: ManualSource,
  path: string | undefined,
  file: SourceFile | undefined,
  diagnostics: Diagnostics,
): void {
  const listed = session?.documentFiles.find(({ name }) => name === 'root.tex');
  if (file && isEmptyText(file.text)) diagnostics.error('empty-file', 'The main file is empty', file.at(0));
  else if (file && isBarePreamble(file.text))
    diagnostics.warn(
      'cut-off-main-file',
      'This file stops before \\begin{document}',
      file.at(0),
      'It may have been cut off',
    );
  else if (path !== undefined && !file)
    diagnostics.error('no-main-file', 'The main file cannot be read', path);
  else if (path === undefined && listed)
    diagnostics.warn('no-main-file', 'ROOT names root.tex, which is not there', listed.at);
}
