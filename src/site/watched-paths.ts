import { Diagnostics } from '../base/source/diagnostics.js';
import { discoverManuals } from '../typeset/manual/discover.js';
import type { SiteOptions } from './options.js';
import { buildsOf } from './releases/options.js';

/** The files and folders whose changes can change the site. Libraries are left out: they are large and still. */
export function watchedPaths(options: SiteOptions): string[] {
  return [...new Set(buildsOf(options).flatMap(pathsOfBuild))];
}

function pathsOfBuild({
  sources,
  allow = [],
  macros = [],
  links = [],
  theme,
  isabelleOutput,
  browserInfo,
  variables,
  logo,
  favicon,
  socialImage,
  static: staticFolder,
}: SiteOptions): string[] {
  const roots = sources
    .flatMap((path) => discoverManuals(path, allow, new Diagnostics(), { variables }))
    .flatMap((manual) => manual.roots);
  const pictures = [...(typeof logo === 'object' ? [logo.light, logo.dark] : [logo]), favicon, socialImage];
  const files = [
    ...pictures,
    staticFolder,
    ...macros,
    ...links.map(({ xref }) => xref),
    ...(theme?.stylesheets ?? []),
    isabelleOutput,
    browserInfo,
  ];
  return [...new Set([...sources, ...roots, ...files.filter((path) => typeof path === 'string')])];
}
