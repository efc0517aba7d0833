import { type Asset, prepareFigures } from '../figures/images.js';
import { Formulas } from '../html/formula-markup.js';
import { HANDLERS } from '../html/handlers.js';
import { linkManual } from '../link/manual.js';
import { splitPages } from '../link/pages.js';
import { discoverManuals, type ManualSource } from '../manual/discover.js';
import { readManual } from '../manual/read.js';
import { Katex } from '../math/katex.js';
import { Diagnostics } from '../source/diagnostics.js';
import { countValues } from '../values/count.js';
import type { Site } from './data.js';
import { manualFolders } from './folders.js';
import { publicAddress, sitemapAssets, sourceLinker, withCanonical } from './hosting.js';
import type { PlacedManual } from './manual-pages.js';
import type { SiteOptions } from './options.js';
import { renderManual } from './render-manual.js';
import { Catalog } from './search-catalog.js';
import { servicePages, sitePages } from './site-pages.js';
import { entityTable, summarize } from './summary.js';
import { themeAssets } from './theme.js';
import { xrefAsset, xrefManual } from './xref.js';

function selectManuals(
  { sources, sessions = [], allow = [] }: SiteOptions,
  diagnostics: Diagnostics,
): ManualSource[] {
  const found = sources.flatMap((path) => discoverManuals(path, allow, diagnostics));
  for (const name of sessions.filter((wanted) => !found.some((source) => source.name === wanted))) {
    const hint = `The sessions here are ${found
      .slice(0, 30)
      .map((source) => source.name)
      .join(', ')}`;
    diagnostics.error(
      'unknown-session',
      `There is no session ${name}`,
      sources[0] ?? '.',
      found.length > 0 ? hint : undefined,
    );
  }
  return sessions.length > 0 ? found.filter((source) => sessions.includes(source.name)) : found;
}

/** Honours `SOURCE_DATE_EPOCH`, so that the same input can give the same bytes on another day. */
function buildDate(): Date {
  const seconds = Number(process.env.SOURCE_DATE_EPOCH || Number.NaN);
  return Number.isFinite(seconds) ? new Date(seconds * 1000) : new Date();
}

/** Reads, links and renders the manuals. It writes nothing. */
export async function buildSite(options: SiteOptions): Promise<Site> {
  const diagnostics = new Diagnostics();
  const katex = new Katex();
  const sources = selectManuals(options, diagnostics);
  const folders = manualFolders(sources.map(({ name }) => name));
  const assets: Asset[] = [];
  const manuals: PlacedManual[] = [];

  for (const [index, source] of sources.entries()) {
    const manual = readManual(source, { ...options, diagnostics, katex, date: buildDate() });
    const prefix = folders[index] ?? '';
    assets.push(
      ...(await prepareFigures(manual.root, {
        prefix,
        files: manual.files,
        diagnostics,
        cache: options.cache,
      })),
    );
    const pages = splitPages(manual.root, prefix, options.split ?? 'chapter');
    manuals.push({ ...manual, prefix, pages, collected: linkManual(pages, diagnostics) });
  }

  // From here on, a manual needs no more of the others than their summaries.
  const summaries = manuals.map(summarize);
  const title = options.title ?? (manuals.length === 1 ? (manuals[0]?.title ?? '') : 'Isabelle manuals');
  const context = { handlers: HANDLERS, formulas: new Formulas(katex), diagnostics };
  const setting = {
    context,
    sourceLink: sourceLinker(options, diagnostics),
    others: entityTable(summaries),
    homeTitle: manuals.length > 1 ? title : undefined,
  };
  const catalog = new Catalog(summaries);
  const pages = manuals.length > 1 ? sitePages(title, summaries) : [];
  for (const [index, manual] of manuals.entries()) {
    const rendered = renderManual(manual, setting);
    for (const page of rendered.pages) pages.push(page);
    for (const asset of rendered.assets) assets.push(asset);
    catalog.add(index, rendered.search);
  }

  const xref = manuals.map(xrefManual);
  const baseUrl = publicAddress(options.baseUrl, diagnostics);
  if (pages.length > 0) {
    const hasMath = pages.some((page) => page.hasMath);
    assets.push(
      xrefAsset(xref),
      ...catalog.assets(),
      ...sitemapAssets(pages, baseUrl),
      ...themeAssets(hasMath),
    );
  }
  return {
    title,
    pages: pages.map((page) => withCanonical(page, baseUrl)),
    servicePages: pages[0] ? servicePages(pages[0], baseUrl) : [],
    assets,
    manuals: xref,
    values: countValues(manuals.map(({ root }) => root)),
    diagnostics: diagnostics.all,
  };
}
