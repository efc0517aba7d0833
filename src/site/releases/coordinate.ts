import { readFileSync } from 'node:fs';
import { packageFile } from '../../base/package-files.js';
import { distinctDiagnostics } from '../../base/source/diagnostics.js';
import type { Asset } from '../../typeset/figures/settings.js';
import { totalValues } from '../../typeset/values/count.js';
import type { Builder, SiteFiles } from '../builder.js';
import { coordinateBuild } from '../coordinate.js';
import type { BarePage, SitePage, XrefManual } from '../data.js';
import type { BuildOptions } from '../options.js';
import type { Pipeline, SiteOutcome } from '../pipeline.js';
import { Destinations, switchAssets } from './destinations.js';
import type { EntryNotes } from './entry-notes.js';
import { ReleaseFrame } from './frame.js';
import type { SurveyedRelease } from './matching.js';
import { type ReleaseBuild, releaseBuilds } from './options.js';
import { changeFiles, changesPath, entryNotes } from './past.js';
import { RootFiles } from './root-files.js';
import { withOwnSessionNames } from './session-names.js';
import { surveyRelease } from './survey.js';
import { Timeline } from './timeline.js';

/** A site without releases has neither this style sheet nor this script. */
const STYLES = packageFile('layouts/releases.css');
const scriptAsset = (): Asset => ({
  path: 'assets/releases/switch.js',
  content: readFileSync(packageFile('dist/theme/release-switch.js')),
});

/** The builder, with each task given the notes for the pages of its manual. */
function withNotes(builder: Builder, notes: EntryNotes): Builder {
  return {
    begin: (options) => builder.begin(options),
    survey: (task) => builder.survey(task),
    prepare: (task, onStep) => builder.prepare(task, onStep),
    finish(task, outside, outlet) {
      const own = new Map([...notes].filter(([path]) => path.startsWith(task.prefix)));
      return builder.finish({ ...task, notes: own }, outside, outlet);
    },
  };
}

async function buildRelease(
  given: ReleaseBuild,
  release: SurveyedRelease,
  timeline: Timeline,
  pipeline: Pipeline,
): Promise<SiteOutcome> {
  const options = {
    ...given,
    theme: { ...given.theme, stylesheets: [STYLES, ...(given.theme?.stylesheets ?? [])] },
  };
  const folder = `${release.name}/`;
  const destinations = timeline.releases.map((other) => new Destinations(release, other, timeline));
  const frame = new ReleaseFrame(options, destinations, changesPath(release));
  const root = release === timeline.releases[0] ? new RootFiles(options) : undefined;
  const notes = entryNotes(release, timeline);
  const { awaited } = pipeline;
  /** The 404 page comes with the last files, and has the title and the language of the whole release. */
  let missing: SitePage | undefined;

  function emit(files: SiteFiles<BarePage>, position?: number): void {
    root?.note(files);
    const pages = files.pages.map((page) => frame.apply(page));
    missing ??= pages.find(({ kind }) => kind === 'missing');
    // The sitemap at the root lists the newest release, which the others point search engines to.
    const assets = files.assets.filter(({ path }) => path !== 'sitemap.xml');
    pipeline.emit(
      { pages, assets: assets.map((asset) => ({ ...asset, path: folder + asset.path })) },
      position,
    );
  }

  const outcome = await coordinateBuild(options, {
    ...pipeline,
    builders: (count) => pipeline.builders(count).map((builder) => withNotes(builder, notes)),
    emit,
    onProgress: (progress) => pipeline.onProgress?.({ ...progress, manual: folder + progress.manual }),
    ...(awaited && {
      awaited: {
        paths: awaited.paths
          .filter((path) => path.startsWith(folder))
          .map((path) => path.slice(folder.length)),
        show: (pages) => awaited.show(pages.map((page) => frame.apply(page))),
      },
    }),
  });
  if (!missing) return outcome;
  const { language, words } = missing;
  const { pages, assets } = changeFiles(release, timeline, outcome.title, { language, words });
  const others = destinations.filter((each) => each.release !== release);
  emit({ pages, assets: [...assets, ...switchAssets(release, others), scriptAsset()] });
  if (root)
    pipeline.emit(
      root.files(
        missing,
        timeline.releases.map(({ name }) => name),
      ),
    );
  await pipeline.drain?.();
  return { ...outcome, pageCount: outcome.pageCount + pages.length };
}

/** The manual with paths that start at the site's root, and not at its release's. */
function below(release: string, manual: XrefManual): XrefManual {
  const { pages, targets, declarations } = manual;
  const placed = (path: string): string => `${release}/${path}`;
  return {
    ...manual,
    pages: pages.map(placed),
    targets: targets.map((target) => ({
      ...target,
      href: placed(target.href),
      ...(target.declaration && { declaration: placed(target.declaration) }),
    })),
    ...(declarations && { declarations: { ...declarations, file: placed(declarations.file) } }),
  };
}

/**
 * Builds each release as a site of its own, in its folder. Every page tells of the other releases, so all of them
 * are surveyed first. That typesets each manual twice, and keeps memory from growing with the number of pages.
 */
export async function coordinateReleases(options: BuildOptions, pipeline: Pipeline): Promise<SiteOutcome> {
  const builds = new Map<SurveyedRelease, ReleaseBuild>();
  for (const build of withOwnSessionNames(releaseBuilds(options)))
    builds.set(await surveyRelease(build, pipeline), build);
  // A release in which no manual is found has an error. Compared with it, every entry would be new.
  const timeline = new Timeline([...builds.keys()].filter(({ manuals }) => manuals.length > 0));
  const outcomes: (SiteOutcome & { name: string })[] = [];
  for (const [release, build] of builds) {
    const outcome = timeline.releases.includes(release)
      ? await buildRelease(build, release, timeline, pipeline)
      : await coordinateBuild(build, { ...pipeline, emit() {} });
    outcomes.push({ ...outcome, name: release.name });
  }
  const built = outcomes.filter(({ pageCount }) => pageCount > 0);
  const releases = built.map(({ name, manuals }) => ({
    name,
    manuals: manuals.map((manual) => below(name, manual)),
  }));
  return {
    title: built[0]?.title ?? '',
    manuals: releases[0]?.manuals ?? [],
    releases,
    pageCount: outcomes.reduce((sum, { pageCount }) => sum + pageCount, 0),
    coverage: outcomes.flatMap(({ coverage }) => coverage),
    values: totalValues(outcomes.map(({ values }) => values)),
    diagnostics: distinctDiagnostics(outcomes.flatMap(({ diagnostics }) => diagnostics)),
  };
}
