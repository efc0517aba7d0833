import { Diagnostics } from '../base/source/diagnostics.js';
import type { LinkTargets } from '../link/local-links.js';
import type { SiteOptions } from './options.js';
import { staticPaths } from './own-files.js';

/** What every site has at its root. */
const ALWAYS_THERE = ['index.html', 'find.html', 'xref.json'];

/** What a document in the folder `prefix` may link to: these pages, the static files, and what every site has. */
export function linkTargets(options: SiteOptions, prefix: string, pages: readonly string[]): LinkTargets {
  // Faults in the static folder are reported when it is copied.
  const files = staticPaths(options.static, new Diagnostics());
  return { paths: new Set([...pages, ...files, ...ALWAYS_THERE]), prefix, staticFolder: options.static };
}
