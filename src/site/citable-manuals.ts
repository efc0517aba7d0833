import { Diagnostics } from '../base/source/diagnostics.js';
import { SourceTree } from '../base/source/source-tree.js';
import { type CitableManual, titleWords } from '../link/cited-manuals.js';
import { groupEnd } from '../read/tex/group-end.js';
import type { ManualSource } from '../typeset/manual/discover.js';
import { documentPaths } from '../typeset/manual/document-paths.js';
import { chooseVariant, findMainFile, variantsOf } from '../typeset/manual/main-file.js';
import { manualFolders } from './folders.js';

// A manual's pages are made before most others are typeset, so their titles are taken from a glance at their main files.

/** Commands whose arguments are no words of the title. */
const NO_WORDS = /\\(includegraphics|thanks|footnote|[hv]space|begin|end)\*?(\[[^\]]*\])?\{[^}]*\}/g;

/** The words in `\title`. Those that a macro would supply are missing, so such a title matches no citation. */
function titleIn(tex: string): string {
  const bare = tex.replace(/(?<!\\)%.*/g, '');
  const command = /\\title\s*(\[[^\]]*\])?\s*\{/.exec(bare);
  if (!command) return '';
  const opener = command.index + command[0].length - 1;
  const end = groupEnd(bare, opener);
  const title = end === undefined ? '' : bare.slice(opener + 1, end - 1);
  return titleWords(
    title
      .replace(NO_WORDS, ' ')
      .replace(/\\\\(\[[^\]]*\])?|\\[a-z]+/gi, ' ')
      .replace(/\\\S|[{}]/g, ''),
  );
}

function titleOf(source: ManualSource, variant: string | undefined): string {
  // The manual's own build reports what is wrong with these files.
  const diagnostics = new Diagnostics();
  const files = new SourceTree(source.roots, diagnostics);
  const candidates = documentPaths(source, files, diagnostics);
  const path = source.main ?? findMainFile(chooseVariant(source, variant), candidates, files);
  return path === undefined ? '' : titleIn(files.read(path, path)?.text ?? '');
}

/** What the bibliographies of a site could know each of its manuals by. */
export function citableManuals(
  sources: readonly ManualSource[],
  variant: string | undefined,
): CitableManual[] {
  const folders = manualFolders(sources.map(({ name }) => name));
  return sources.map((source, position) => ({
    name: source.name,
    address: { page: `${folders[position]}index.html` },
    title: titleOf(source, variant),
    documents: variantsOf(source).map(({ name }) => name),
  }));
}
