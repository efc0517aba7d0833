import { type Diagnostic, Diagnostics } from '../base/source/diagnostics.js';
import { DEFAULT_LANGUAGE, wordsIn } from '../base/words/words.js';
import type { ManualSource } from '../typeset/manual/discover.js';
import { reportOmissions } from '../typeset/manual/omissions.js';
import { readProject } from '../typeset/manual/select.js';
import type { ValueCounts } from '../typeset/values/count.js';
import { Branding } from './branding.js';
import { inDependencyOrder } from './build-order.js';
import type { Builder, ManualFacts, ManualTask, SiteFiles } from './builder.js';
import type { Coverage } from './coverage.js';
import type { BarePage, Site, SitePage, XrefManual } from './data.js';
import { dataAsset } from './data-file.js';
import { mayHaveEntries } from './entry-manuals.js';
import { manualFolders } from './folders.js';
import { formerAddresses, fromFreeAddresses } from './former-addresses.js';
import { publicAddress, sitemapAssets, withCanonical } from './hosting.js';
import { linkedEntries } from './linked-sites.js';
import type { BuildOptions } from './options.js';
import { OtherEntities } from './other-entities.js';
import { ownAdditions } from './own-additions.js';
import { placesAsset } from './places.js';
import { redirectAssets } from './redirects.js';
import type { ManualCache } from './reuse/manual-cache.js';
import { ReusingBuilder } from './reuse/reusing-builder.js';
import { type Plan, runSchedule } from './schedule.js';
import { catalogAssets } from './search-catalog.js';
import { type Requests, SiteNames } from './site-names.js';
import { servicePages, sitePages, siteWording } from './site-pages.js';
import { katexAssets, themeAssets } from './theme.js';
import { usingManualsAssets } from './used-by.js';
import { xrefAsset } from './xref.js';

export interface Progress {
  /** `Comparing` surveys a release. `Linking` builds a manual again, with entries that were not expected of another. */
  step: 'Comparing' | 'Building' | 'Linking';
  manual: string;
  done: number;
  total: number;
  /** A slow part of the step, such as `drawing picture 3 of 40`. */
  detail?: string;
}

export interface BuildHooks {
  onProgress?(progress: Progress): void;
  /** Whether to report entities that are undefined, or defined twice. */
  checksEntities?: boolean;
  /** Whether to note the declared commands, methods and attributes that have no entry. */
  checksCoverage?: boolean | undefined;
  /** Whether the 404 page's links start with all of `baseUrl`, and not only its path. */
  linksWholeAddress?: boolean;
  /** Pages to make ahead of the rest. They may come twice, and their links may yet change. */
  awaited?: { paths: readonly string[]; show(pages: SitePage[]): void };
}

export interface Pipeline extends BuildHooks {
  /** At least one builder, and at most one for each of this many manuals. */
  builders(manuals: number): Builder[];
  /** Takes some of a manual's files, or without a position of the site's own. A file that comes again replaces the first. */
  emit(files: SiteFiles, position?: number): void;
  /** Settles when there is room for another manual's files. */
  drain?(): Promise<void>;
  /** The files of a manual that is found there are written by the cache, and not emitted. */
  cache?: ManualCache | undefined;
}

export interface SiteOutcome extends Pick<Site, 'title' | 'manuals' | 'releases' | 'values' | 'diagnostics'> {
  pageCount: number;
  /** One for each manual, if it was checked. */
  coverage: Coverage[];
}

/** A manual's facts, and what the site's own files need of its pages. */
interface Finished extends ManualFacts {
  paths: string[];
}

/**
 * Builds the manuals and hands on their files, so that memory follows the largest and not their number.
 * A manual is built again only where another has entries that a glance at its sources did not show.
 */
export async function coordinateBuild(options: BuildOptions, pipeline: Pipeline): Promise<SiteOutcome> {
  const { checksEntities = false, checksCoverage = false, awaited } = pipeline;
  const diagnostics = new Diagnostics();
  const project = readProject(options, diagnostics);
  const names = project.manuals.map(({ name }) => name);
  const folders = manualFolders(names);
  const baseUrl = publicAddress(options.baseUrl, diagnostics);
  const { siteTitle } = wordsIn(options.language ?? DEFAULT_LANGUAGE, options.words);
  // Only this text needs the typesetter on the present thread.
  const homeText =
    project.homeLanding === undefined
      ? undefined
      : await (await import('./home-text.js')).readHomeText(
          project.homeLanding,
          siteTitle,
          options,
          diagnostics,
        );
  const homeTitle = names.length > 1 ? (options.title ?? homeText?.title ?? siteTitle) : undefined;
  // The preview of a single manual is built again only when that has changed, so keeping it would be in vain.
  const cache = awaited && names.length === 1 ? undefined : pipeline.cache;
  const builders = pipeline
    .builders(names.length)
    .map((builder) => (cache ? new ReusingBuilder(builder, cache) : builder));
  for (const builder of builders) builder.begin(options);
  const finished: Finished[] = [];
  const siteNames = new SiteNames(
    project.manuals,
    linkedEntries(options.links ?? [], diagnostics),
    options.variant,
  );
  const requests = new Map<number, Requests>();
  const branding = new Branding(options, baseUrl, diagnostics);
  cache?.begin({ options, sources: project.manuals, brandingPaths: branding.assets.map(({ path }) => path) });
  const branded = (pages: readonly BarePage[]): SitePage[] =>
    pages.map((page) => branding.apply(withCanonical(page, baseUrl)));
  const made: string[] = [];
  let hasMath = false;
  const emit: Pipeline['emit'] = (files, position) => {
    for (const { path } of [...files.pages, ...files.assets]) made.push(path);
    pipeline.emit(files, position);
    if (files.pages.some((page) => page.hasMath)) provideKatex();
  };

  function provideKatex(): void {
    if (!hasMath) emit({ pages: [], assets: katexAssets() });
    hasMath = true;
  }

  const awaitedIn = (position: number): string[] =>
    awaited?.paths.filter((path) => path.startsWith(folders[position] ?? '')) ?? [];

  const taskFor = (position: number): ManualTask => ({
    position,
    name: names[position] ?? '',
    prefix: folders[position] ?? '',
    homeTitle,
    checksEntities,
    checksCoverage,
    awaited: awaited && awaitedIn(position),
  });

  async function finish(builder: Builder, position: number): Promise<void> {
    const task = taskFor(position);
    const outside = siteNames.outside(position, requests.get(position) as Requests);
    requests.delete(position);
    const paths: string[] = [];
    const facts = await builder.finish(task, outside, {
      ahead: (pages) => awaited?.show(branded(pages)),
      data: (files) => emit({ pages: [], assets: files.map(dataAsset) }, task.position),
      files({ pages, assets }) {
        for (const { path } of pages) paths.push(path);
        emit({ pages: branded(pages), assets }, task.position);
      },
      restored(files) {
        for (const path of files.paths) made.push(path);
        for (const path of files.pagePaths) paths.push(path);
        if (files.hasMath) provideKatex();
      },
    });
    finished[position] = { ...facts, paths };
    await pipeline.drain?.();
  }

  function buildAll(step: Progress['step'], plan: Plan): Promise<void> {
    let done = 0;
    async function prepare(builder: Builder, position: number): Promise<number[]> {
      const progress = { step, manual: names[position] ?? '', done: done++, total: plan.order.length };
      pipeline.onProgress?.(progress);
      const early = awaitedIn(position).length > 0 ? await builder.abridge?.(taskFor(position)) : [];
      if (early?.length) awaited?.show(branded(early));
      const own = await builder.prepare(taskFor(position), (detail) =>
        pipeline.onProgress?.({ ...progress, detail }),
      );
      siteNames.add(position, own);
      requests.set(position, own);
      return siteNames.ownersOf(own.wanted).filter((owner) => plan.order.includes(owner));
    }
    return runSchedule(builders, plan, { prepare, finish });
  }

  const positions = [...names.keys()];
  const awaitedFirst = positions.filter((position) => awaitedIn(position).length > 0);
  function hasEntries(position: number): boolean {
    const kept = cache?.namesOf(taskFor(position));
    return kept ? kept.entries.length > 0 : mayHaveEntries(project.manuals[position] as ManualSource);
  }
  const building = buildAll('Building', {
    withEntries: names.length > 1 ? positions.filter(hasEntries) : [],
    order: [...new Set([...awaitedFirst, ...inDependencyOrder(project.manuals, positions)])],
  });
  if (names.length > 0)
    emit({ pages: [], assets: [...themeAssets(options, diagnostics), ...branding.assets] });
  await building;
  const loaded = project.manuals.map(
    ({ session }, position) => [session, finished[position]?.theoryPaths ?? []] as const,
  );
  reportOmissions(project, options, new Map(loaded), diagnostics);
  const everything = new OtherEntities(siteNames.entries);
  const outdated = positions.filter((position) => !everything.agreesWith(finished[position]?.lookUps ?? []));
  await buildAll('Linking', { withEntries: [], order: outdated });

  const summaries = finished.map(({ summary }) => summary);
  const manuals = finished.map(({ xref }) => xref);
  const title = homeTitle ?? options.title ?? summaries[0]?.title ?? '';
  const wording = siteWording(options, summaries);
  const built = project.manuals.map((source, position) => ({
    source,
    xref: manuals[position] as XrefManual,
  }));
  const introduction = homeText && {
    description: homeText.description,
    render: (own: readonly string[]) => homeText.render(siteNames.entries, built, [...made, ...own]),
  };
  const ownPages = homeTitle === undefined ? [] : sitePages(title, summaries, wording, introduction);
  const paths = [...ownPages.map(({ path }) => path), ...finished.flatMap((manual) => manual.paths)];
  if (paths.length > 0) {
    const siteRoot = pipeline.linksWholeAddress ? baseUrl : baseUrl && new URL(baseUrl).pathname;
    const placed = finished.map((manual) => ({ prefix: manual.summary.prefix, paths: manual.paths }));
    const redirects = fromFreeAddresses(formerAddresses(project, placed), paths);
    emit({
      pages: [
        ...branded(ownPages),
        ...servicePages(homeTitle ?? summaries[0]?.title ?? '', siteRoot, wording).map((page) =>
          branding.apply(page),
        ),
      ],
      assets: [
        xrefAsset(manuals),
        ...(homeText?.figures ?? []),
        ...catalogAssets(finished),
        ...(homeTitle === undefined ? [] : [placesAsset(summaries)]),
        ...usingManualsAssets(finished),
        ...sitemapAssets(paths, baseUrl),
      ],
    });
    emit({ pages: [], assets: ownAdditions(options, made, branding, diagnostics) });
    const taken = new Set(made);
    emit({ pages: [], assets: redirectAssets(redirects).filter(({ path }) => !taken.has(path)) });
  }
  const all = [...diagnostics.all, ...finished.flatMap((manual) => manual.diagnostics)];
  return {
    title,
    manuals,
    pageCount: paths.length,
    coverage: finished.flatMap(({ coverage }) => coverage ?? []),
    values: total(finished.map(({ values }) => values)),
    diagnostics: distinctDiagnostics(all),
  };
}

/** Manuals that share a style or a bibliography each meet its faults. */
export function distinctDiagnostics(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((diagnostic) => [JSON.stringify(diagnostic), diagnostic])).values()];
}

export function total(counts: readonly ValueCounts[]): ValueCounts {
  const sum: Record<string, number> = {};
  for (const [origin, count] of counts.flatMap((each) => Object.entries(each)))
    sum[origin] = (sum[origin] ?? 0) + count;
  return sum;
}
