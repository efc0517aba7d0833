import { dirname, join, relative, sep } from 'node:path';
import { Diagnostics } from '../../base/source/diagnostics.js';
import { relativeWithSlashes } from '../../base/source/paths.js';
import { pathsBelow } from '../../base/source/paths-below.js';
import { SourceTree } from '../../base/source/source-tree.js';
import { outermostCatalogs } from '../../typeset/manual/catalog.js';
import { hasOwnMainFile } from '../../typeset/manual/main-file.js';
import { hasFrontMatter, pagesBeside } from '../../typeset/manual/markdown-files.js';
import { selectManuals } from '../../typeset/manual/select.js';

/** What `isadoc init` finds in a folder. */
export interface FoundSources {
  /** From that folder, for the configuration. */
  sources: string[];
  /** One for each manual and each Markdown file. */
  lines: string[];
  /** Whether Markdown files without front matter lie beside a main file, where they may be private notes. */
  hasLooseNotes: boolean;
}

export function findSources(folder: string): FoundSources {
  // Faults in the sources are for a build to report.
  const diagnostics = new Diagnostics();
  const files = new SourceTree([folder], diagnostics);
  const shown = (path: string): string => relativeWithSlashes(folder, path) || '.';
  const sources = sourceFolders(folder, files).map(shown);
  const lines: string[] = [];
  let hasLooseNotes = false;
  for (const manual of selectManuals({ sources: sources.map((path) => join(folder, path)) }, diagnostics)) {
    const { name, session, roots } = manual;
    lines.push(
      session
        ? `Found the session ${name} in ${shown(session.at.file.path)}`
        : `Found theories without a session in ${shown(roots[0] ?? folder)}`,
    );
    const hasMainFile = session !== undefined && hasOwnMainFile(manual, undefined);
    for (const path of pagesBeside(manual, files)) {
      const isLoose = hasMainFile && !hasFrontMatter(files.read(path, path)?.text ?? '');
      hasLooseNotes ||= isLoose;
      lines.push(`  ${shown(path)} is a page${isLoose ? ' only if the document names it' : ''}`);
    }
  }
  return { sources, lines, hasLooseNotes };
}

/** Those with a ROOT or ROOTS. If there is none, the folder itself if it has theories, or else those in it that have. */
function sourceFolders(folder: string, files: SourceTree): string[] {
  const paths = pathsBelow([folder], files);
  const catalogs = outermostCatalogs(paths);
  const theories = paths.filter((path) => /\.thy$/i.test(path));
  if (theories.some((path) => dirname(path) === join(folder))) return [folder];
  if (catalogs.length > 0) return catalogs;
  return [...new Set(theories.map((path) => join(folder, relative(folder, path).split(sep)[0] ?? '')))];
}
