import { coordinateBuild } from './coordinate.js';
import type { BuildOptions } from './options.js';
import type { Pipeline, SiteOutcome } from './pipeline.js';

/** Builds the site that the options describe: one set of manuals, or one for each release. */
export async function coordinateSite(options: BuildOptions, pipeline: Pipeline): Promise<SiteOutcome> {
  if (!options.releases?.length) return coordinateBuild(options, pipeline);
  const { coordinateReleases } = await import('./releases/coordinate.js');
  return coordinateReleases(options, pipeline);
}
