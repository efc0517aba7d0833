import { createHash } from 'node:crypto';
import { basename, join } from 'node:path';
import type { Diagnostics, Place } from '../base/source/diagnostics.js';
import { realPath } from '../base/source/paths.js';
import { SourceTree } from '../base/source/source-tree.js';
import type { Asset } from '../typeset/figures/settings.js';

/** What git and file managers leave in a folder. Other hidden files, such as `.nojekyll`, are meant for the host. */
const LITTER = /^(\.git.*|\.DS_Store|Thumbs\.db)$/;

/** The paths, with `/`, that the files of the static folder have in the site. */
export function staticPaths(folder: string | undefined, diagnostics: Diagnostics): string[] {
  if (folder === undefined) return [];
  const files = new SourceTree([folder], diagnostics);
  const below = (prefix: string, above: readonly string[]): string[] => {
    const here = join(folder, prefix);
    if (!files.allows(here)) files.refuse('error', here, here);
    // A symbolic link can lead back to a folder above it.
    if (above.includes(realPath(here))) return [];
    return files
      .list(here)
      .filter((name) => !LITTER.test(name))
      .flatMap((name) =>
        files.isFolder(join(here, name))
          ? below(`${prefix}${name}/`, [...above, realPath(here)])
          : prefix + name,
      );
  };
  return below('', []);
}

/** The files of the static folder, except those that would take the place of one that isadoc has `made`. */
export function staticAssets(
  folder: string | undefined,
  made: readonly string[],
  diagnostics: Diagnostics,
): Asset[] {
  if (folder === undefined) return [];
  const files = new SourceTree([folder], diagnostics);
  // Some disks ignore letter case.
  const taken = new Set(made.map((path) => path.toLowerCase()));
  return staticPaths(folder, diagnostics).flatMap((path) => {
    const source = join(folder, path);
    if (taken.has(path.toLowerCase())) {
      const message = `This file is not copied, since the site has its own ${path}`;
      diagnostics.error('static-clash', message, source, 'Give the file another name');
      return [];
    }
    const content = files.bytes(source, source);
    return content ? [{ path, content }] : [];
  });
}

/** A copy of a logo, a font or the like. Its name depends on its content, so no two files get the same. */
export function themeFile(source: string, wantedAt: Place, diagnostics: Diagnostics): Asset | undefined {
  const content = new SourceTree([source], diagnostics).bytes(source, wantedAt);
  if (!content) return undefined;
  const digest = createHash('sha256').update(content).digest('hex').slice(0, 8);
  return { path: `assets/theme/${digest}-${basename(source).replace(/[^\w.-]/g, '-')}`, content };
}
