import type { Diagnostics } from '../base/source/diagnostics.js';
import type { Asset } from '../typeset/figures/settings.js';
import type { Branding } from './branding.js';
import type { BuildOptions } from './options.js';
import { staticAssets } from './own-files.js';
import { ownRedirects } from './own-redirects.js';
import { redirectAssets } from './redirects.js';

/** The author's static files and redirects. They come last, when all the paths that isadoc has `made` are known. */
export function ownAdditions(
  options: BuildOptions,
  made: readonly string[],
  branding: Branding,
  diagnostics: Diagnostics,
): Asset[] {
  const files = staticAssets(options.static, made, diagnostics);
  const paths = new Set([...made, ...files.map(({ path }) => path)]);
  const redirects = redirectAssets(ownRedirects(options, paths, diagnostics));
  branding.checkLinks(new Set([...paths, ...redirects.map(({ path }) => path)]));
  return [...files, ...redirects];
}
