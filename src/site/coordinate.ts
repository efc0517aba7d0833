import { Diagnostics, distinctDiagnostics } from '../base/source/diagnostics.js';
import { DEFAULT_LANGUAGE, wordsIn } from '../base/words/words.js';
import { reportOmissions } from '../typeset/manual/omissions.js';
import { type Project, readProject } from '../typeset/manual/select.js';
import { totalValues } from '../typeset/values/count.js';
import { Branding } from './branding.js';
import { Emitter } from './emitter.js';
import { publicAddress } from './hosting.js';
import { emitJointFiles, type FinishedSite } from './joint-files.js';
import { linkedEntries } from './linked-sites.js';
import { ManualBatch } from './manual-batch.js';
import type { BuildOptions } from './options.js';
import type { Pipeline, SiteOutcome } from './pipeline.js';
import { SiteNames } from './site-names.js';
import { themeAssets } from './theme.js';

async function readHome(
  { manuals, homeLanding }: Project,
  options: BuildOptions,
  diagnostics: Diagnostics,
): Promise<Pick<FinishedSite, 'homeTitle' | 'homeText'>> {
  const { siteTitle } = wordsIn(options.language ?? DEFAULT_LANGUAGE, options.words);
  if (homeLanding === undefined)
    return { homeTitle: manuals.length > 1 ? (options.title ?? siteTitle) : undefined, homeText: undefined };
  // Only this text needs the typesetter on the present thread.
  const { readHomeText } = await import('./home-text.js');
  const homeText = await readHomeText(homeLanding, siteTitle, options, diagnostics);
  return { homeTitle: options.title ?? homeText.title, homeText };
}

/** Builds one set of manuals and hands on their files, so that memory follows the largest and not their number. */
export async function coordinateBuild(options: BuildOptions, pipeline: Pipeline): Promise<SiteOutcome> {
  const diagnostics = new Diagnostics();
  const project = readProject(options, diagnostics);
  const sources = project.manuals;
  const baseUrl = publicAddress(options.baseUrl, diagnostics);
  const { homeTitle, homeText } = await readHome(project, options, diagnostics);
  const names = new SiteNames(sources, linkedEntries(options.links ?? [], diagnostics), options.variant);
  const branding = new Branding(options, baseUrl, diagnostics);
  const emitter = new Emitter(pipeline, branding, baseUrl);

  const batch = new ManualBatch(options, pipeline, { sources, homeTitle, names, emitter });
  const building = batch.build();
  // The theme is read while the builders are at work.
  if (sources.length > 0) emitter.assets([...themeAssets(options, diagnostics), ...branding.assets]);
  await building;
  const loaded = new Map(batch.finished.map(({ source, theoryPaths }) => [source.session, theoryPaths]));
  reportOmissions(project, options, loaded, diagnostics);
  await batch.rebuildOutdated();

  const manuals = batch.finished;
  const root = pipeline.linksWholeAddress ? baseUrl : baseUrl && new URL(baseUrl).pathname;
  const site = { project, manuals, entries: names.entries, homeTitle, homeText, root };
  const pageCount = emitJointFiles(site, options, emitter, diagnostics);
  return {
    title: homeTitle ?? options.title ?? manuals[0]?.summary.title ?? '',
    manuals: manuals.map(({ xref }) => xref),
    pageCount,
    coverage: manuals.flatMap(({ coverage }) => coverage ?? []),
    values: totalValues(manuals.map(({ values }) => values)),
    diagnostics: distinctDiagnostics([
      ...diagnostics.all,
      ...manuals.flatMap((manual) => manual.diagnostics),
    ]),
  };
}
