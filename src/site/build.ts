import { type Asset, prepareFigures } from '../figures/images.js';
import { Formulas } from '../html/formula-markup.js';
import { HANDLERS } from '../html/handlers.js';
import { collect } from '../link/collect.js';
import { Names } from '../link/ids.js';
import { splitPages } from '../link/pages.js';
import { resolveLinks } from '../link/resolve.js';
import { discoverManuals, type ManualSource } from '../manual/discover.js';
import { readManual } from '../manual/read.js';
import { Katex } from '../math/katex.js';
import { Diagnostics } from '../source/diagnostics.js';
import { countValues } from '../values/count.js';
import type { Site } from './data.js';
import { homePage } from './home.js';
import { manualPages, type PlacedManual } from './manual-pages.js';
import type { SiteOptions } from './options.js';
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
  const folders = new Names(['assets']);
  const assets: Asset[] = [];
  const manuals: PlacedManual[] = [];

  for (const source of sources) {
    const manual = readManual(source, { ...options, diagnostics, katex, date: buildDate() });
    const prefix =
      sources.length > 1 ? `${folders.take(manual.name.replace(/^\.|[^\p{L}\p{N}_.+-]/gu, '-'))}/` : '';
    assets.push(
      ...(await prepareFigures(manual.root, {
        prefix,
        files: manual.files,
        diagnostics,
        cache: options.cache,
      })),
    );
    const pages = splitPages(manual.root, prefix, options.split ?? 'chapter');
    manuals.push({ ...manual, prefix, pages, collected: collect(pages, diagnostics) });
  }

  const tables = manuals.map((manual) => manual.collected.targets);
  for (const { pages, collected } of manuals) resolveLinks(pages, collected, tables, diagnostics);

  const context = { handlers: HANDLERS, formulas: new Formulas(katex), diagnostics };
  const title = options.title ?? (manuals.length === 1 ? (manuals[0]?.title ?? '') : 'Isabelle manuals');
  const pages = [
    ...(manuals.length > 1 ? [homePage(title, manuals)] : []),
    ...manuals.flatMap((manual) => manualPages(manual, context)),
  ];
  const xref = manuals.map(xrefManual);
  if (pages.length > 0) assets.push(xrefAsset(xref), ...themeAssets(pages.some((page) => page.hasMath)));
  return {
    title,
    pages,
    assets,
    manuals: xref,
    values: countValues(manuals.map(({ root }) => root)),
    diagnostics: diagnostics.all,
  };
}
