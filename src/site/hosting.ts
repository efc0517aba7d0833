import { dirname } from 'node:path';
import type { Diagnostics } from '../base/source/diagnostics.js';
import { ask } from '../base/source/inputs.js';
import { contains, realPath, relativeWithSlashes } from '../base/source/paths.js';
import type { Location } from '../base/source/source-file.js';
import { encodePath } from '../render/html/addresses.js';
import type { Asset } from '../typeset/figures/settings.js';
import type { BarePage, SitePage } from './data.js';
import type { SiteOptions } from './options.js';

/** A web address as that of a folder, with a slash at its end, unless it cannot be one. */
export function folderAddress(address: string): string | undefined {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  const fits = url && /^https?:$/.test(url.protocol) && !url.search && !url.hash;
  return fits ? url.origin + url.pathname.replace(/\/?$/, '/') : undefined;
}

/** Like `folderAddress`, with an error for an address that cannot be a folder's. */
export function publicAddress(address: string | undefined, diagnostics: Diagnostics): string | undefined {
  if (address === undefined) return undefined;
  const folder = folderAddress(address);
  if (folder) return folder;
  const hint = 'Give the address of a folder, such as https://example.org/manual/';
  diagnostics.error('bad-url', `${address} is not an http or https address without ? and #`, '.', hint);
  return undefined;
}

function canonical(path: string, baseUrl: string): string {
  return baseUrl + encodePath(path).replace(/(?<=^|\/)index\.html$/, '');
}

export function withCanonical(page: BarePage, baseUrl: string | undefined): BarePage {
  return baseUrl ? { ...page, canonical: canonical(page.path, baseUrl) } : page;
}

export function sitemapAssets(paths: readonly string[], baseUrl: string | undefined): Asset[] {
  if (!baseUrl) return [];
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">',
    ...paths.map((path) => `<url><loc>${canonical(path, baseUrl).replaceAll('&', '&amp;')}</loc></url>`),
    '</urlset>\n',
  ];
  return [{ path: 'sitemap.xml', content: lines.join('\n') }];
}

/** Gives the address of a place in the sources. `sourceUrl` stands for the folder that was given, or that of the file. */
export function sourceLinker(
  { sourceUrl, sources }: SiteOptions,
  diagnostics: Diagnostics,
): (at: Location) => SitePage['source'] {
  const base = publicAddress(sourceUrl, diagnostics);
  if (!base) return () => undefined;
  const folders = sources.map((path) => realPath(ask('kind', path) === 'file' ? dirname(path) : path));
  return ({ file, offset }) => {
    const real = realPath(file.path);
    const folder = folders.find((each) => contains(each, real));
    const path = folder && relativeWithSlashes(folder, real);
    return path ? { href: `${base}${encodePath(path)}#L${file.point(offset).line}`, file: path } : undefined;
  };
}
