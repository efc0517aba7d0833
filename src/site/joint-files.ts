// The files that belong to no one manual. They come last, since they tell of all the manuals.
import type { Diagnostics } from '../base/source/diagnostics.js';
import type { OtherEntry } from '../link/code-links.js';
import type { Project } from '../typeset/manual/select.js';
import type { Emitter } from './emitter.js';
import { formerAddresses, fromFreeAddresses } from './former-addresses.js';
import type { HomeText } from './home-text.js';
import { sitemapAssets } from './hosting.js';
import type { FinishedManual } from './manual-batch.js';
import type { BuildOptions } from './options.js';
import { ownAdditions } from './own-additions.js';
import { placesAsset } from './places.js';
import { redirectAssets } from './redirects.js';
import { catalogAssets } from './search-catalog.js';
import { servicePages, sitePages, siteWording } from './site-pages.js';
import { usingManualsAssets } from './used-by.js';
import { xrefAsset } from './xref.js';

export interface FinishedSite {
  project: Project;
  manuals: readonly FinishedManual[];
  /** Those of all the manuals and of the linked sites. */
  entries: readonly OtherEntry[];
  /** Only a site with several manuals has a home page. */
  homeTitle: string | undefined;
  homeText: HomeText | undefined;
  /** What the links of the 404 page start with. */
  root: string | undefined;
}

/** Hands on the home page, the joint indexes, the files for programs and the redirects. It gives the site's number of pages. */
export function emitJointFiles(
  { project, manuals, entries, homeTitle, homeText, root }: FinishedSite,
  options: BuildOptions,
  emitter: Emitter,
  diagnostics: Diagnostics,
): number {
  const { made, branding, baseUrl } = emitter;
  const summaries = manuals.map(({ summary }) => summary);
  const wording = siteWording(options, summaries);
  const introduction = homeText && {
    description: homeText.description,
    render: (indexes: readonly string[]) => homeText.render(entries, manuals, [...made, ...indexes]),
  };
  const ownPages = homeTitle === undefined ? [] : sitePages(homeTitle, summaries, wording, introduction);
  const paths = [...ownPages.map(({ path }) => path), ...manuals.flatMap((manual) => manual.paths)];
  if (paths.length === 0) return 0;

  const services = servicePages(homeTitle ?? summaries[0]?.title ?? '', root, wording);
  emitter.files({
    pages: [...emitter.branded(ownPages), ...services.map((page) => branding.apply(page))],
    assets: [
      xrefAsset(manuals.map(({ xref }) => xref)),
      ...(homeText?.figures ?? []),
      ...catalogAssets(manuals),
      ...(homeTitle === undefined ? [] : [placesAsset(summaries)]),
      ...usingManualsAssets(manuals),
      ...sitemapAssets(paths, baseUrl),
    ],
  });
  emitter.assets(ownAdditions(options, made, branding, diagnostics));

  const placed = manuals.map((manual) => ({ prefix: manual.summary.prefix, paths: manual.paths }));
  const redirects = redirectAssets(fromFreeAddresses(formerAddresses(project, placed), paths));
  const taken = new Set(made);
  emitter.assets(redirects.filter(({ path }) => !taken.has(path)));
  return paths.length;
}
