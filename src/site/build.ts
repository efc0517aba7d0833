import { type Asset, prepareFigures } from '../figures/images.js';
import { Formulas } from '../html/formula-markup.js';
import { HANDLERS } from '../html/handlers.js';
import { checkEntities } from '../link/check-entities.js';
import { linkManual } from '../link/manual.js';
import { splitPages } from '../link/pages.js';
import { loadMarkdown } from '../manual/markdown-pages.js';
import { readManual } from '../manual/read.js';
import { selectManuals } from '../manual/select.js';
import { Katex } from '../math/katex.js';
import { Diagnostics } from '../source/diagnostics.js';
import { countValues } from '../values/count.js';
import type { Site } from './data.js';
import { manualFolders } from './folders.js';
import { publicAddress, sitemapAssets, sourceLinker, withCanonical } from './hosting.js';
import { linkedEntities } from './linked-sites.js';
import type { PlacedManual } from './manual-pages.js';
import type { SiteOptions } from './options.js';
import { renderManual } from './render-manual.js';
import { Catalog } from './search-catalog.js';
import { servicePages, sitePages } from './site-pages.js';
import { pageTransform } from './stringify.js';
import { entityTable, summarize } from './summary.js';
import { themeAssets } from './theme.js';
import { xrefAsset, xrefManual } from './xref.js';

export interface Progress {
  step: 'Reading' | 'Rendering';
  manual: string;
  done: number;
  total: number;
}

export interface BuildHooks {
  onProgress?(progress: Progress): void;
  /** Whether to report entities that are undefined, or defined twice. */
  checksEntities?: boolean;
}

/** Reads, links and renders the manuals. It writes nothing. */
export async function buildSite(
  options: SiteOptions,
  { onProgress, checksEntities }: BuildHooks = {},
): Promise<Site> {
  const diagnostics = new Diagnostics();
  const katex = new Katex();
  const sources = selectManuals(options, diagnostics);
  const folders = manualFolders(sources.map(({ name }) => name));
  const assets: Asset[] = [];
  const manuals: PlacedManual[] = [];

  for (const [index, source] of sources.entries()) {
    onProgress?.({ step: 'Reading', manual: source.name, done: index, total: sources.length });
    const manual = readManual(
      source,
      { ...options, diagnostics, katex },
      await loadMarkdown(source, diagnostics),
    );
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
    others: entityTable(summaries, linkedEntities(options.links ?? [], diagnostics)),
    transform: pageTransform(options.rehypePlugins),
    homeTitle: manuals.length > 1 ? title : undefined,
  };
  const catalog = new Catalog(summaries);
  const pages = manuals.length > 1 ? sitePages(title, summaries) : [];
  for (const [index, manual] of manuals.entries()) {
    onProgress?.({ step: 'Rendering', manual: manual.name, done: index, total: manuals.length });
    const rendered = await renderManual(manual, setting);
    if (checksEntities) checkEntities(manual.collected, diagnostics);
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
      ...themeAssets(hasMath, options.theme ?? {}, diagnostics),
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
