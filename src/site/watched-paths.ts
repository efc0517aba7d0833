import { Diagnostics } from '../base/source/diagnostics.js';
import { discoverManuals } from '../typeset/manual/discover.js';
import type { SiteOptions } from './options.js';

/** The files and folders whose changes can change the site. Libraries are left out: they are large and still. */
export function watchedPaths({
  sources,
  allow = [],
  macros = [],
  links = [],
  theme,
  isabelleOutput,
  variables,
}: SiteOptions): string[] {
  const roots = sources
    .flatMap((path) => discoverManuals(path, allow, new Diagnostics(), { variables }))
    .flatMap((manual) => manual.roots);
  const files = [...macros, ...links.map(({ xref }) => xref), ...(theme?.stylesheets ?? []), isabelleOutput];
  return [...new Set([...sources, ...roots, ...files.filter((path) => typeof path === 'string')])];
}
