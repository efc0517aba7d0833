import { AnalysisCache } from '../../analyse/analysis-cache.js';
import { Library, type LibraryFolder } from '../../analyse/library.js';
import { LinkedTheories } from '../../analyse/linked-theories.js';
import { Diagnostics } from '../../base/source/diagnostics.js';
import { type Inputs, recordInputs } from '../../base/source/inputs.js';
import type { Excerpt, SourceFile } from '../../base/source/source-file.js';
import type { Theory } from '../../read/isabelle/theories.js';
import { type DiscoverySettings, discoverManuals } from './discover.js';

/** A folder of theories that manuals import, perhaps with the address of the HTML that Isabelle has published for it. */
export type LibraryOption = string | { folder: string; url: string };

/** A library reads each file once for all manuals, so it keeps its own record of what it has read. */
export class SharedLibrary extends Library {
  readonly inputs: Inputs = new Map();

  override find(imported: string): Theory | undefined {
    return recordInputs(this.inputs, () => super.find(imported));
  }

  override readFile(theory: Theory, path: Excerpt): SourceFile | undefined {
    return recordInputs(this.inputs, () => super.readFile(theory, path));
  }
}

/** What lies outside a manual's own sources. One serves all the manuals that a thread builds. */
export interface Surroundings {
  library: Library;
  linked: LinkedTheories;
  cache: AnalysisCache;
}

function libraryFolders(options: readonly LibraryOption[] = []): LibraryFolder[] {
  return options.map((entry) =>
    typeof entry === 'string'
      ? { folder: entry, url: undefined }
      : { ...entry, url: entry.url.replace(/\/?$/, '/') },
  );
}

export function openLibrary(
  options: readonly LibraryOption[] | undefined,
  { variables }: DiscoverySettings = {},
): SharedLibrary {
  const folders = libraryFolders(options);
  return new SharedLibrary(folders, () =>
    folders
      .flatMap(({ folder }) => discoverManuals(folder, [], new Diagnostics(), { variables }))
      .flatMap(({ session }) => session ?? []),
  );
}

/** For a single manual that links into no other site. */
export function ownSurroundings(library: readonly LibraryOption[] | undefined): Surroundings {
  return { library: openLibrary(library), linked: new LinkedTheories([]), cache: new AnalysisCache() };
}
