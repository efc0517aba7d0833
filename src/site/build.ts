import type { SiteFiles } from './builder.js';
import { coordinateSite } from './coordinate-site.js';
import type { Site } from './data.js';
import { ManualBuilder } from './manual-builder.js';
import type { SiteOptions } from './options.js';
import { isServicePage } from './page-parts.js';
import type { BuildHooks } from './pipeline.js';

function latest<F extends { path: string }>(files: readonly F[]): F[] {
  return [...new Map(files.map((file) => [file.path, file])).values()];
}

/** The whole site in memory, built on the present thread. */
export async function buildSite(options: SiteOptions, hooks: BuildHooks = {}): Promise<Site> {
  const own: SiteFiles[] = [];
  const byManual: SiteFiles[][] = [];
  const {
    pageCount: _,
    coverage: _coverage,
    ...outcome
  } = await coordinateSite(options, {
    ...hooks,
    builders: () => [new ManualBuilder()],
    emit(files, position) {
      if (position === undefined) own.push(files);
      else {
        byManual[position] ??= [];
        byManual[position].push(files);
      }
    },
  });
  const parts = [...own, ...byManual.flat()];
  const pages = latest(parts.flatMap((files) => files.pages));
  return {
    ...outcome,
    pages: pages.filter((page) => !isServicePage(page)),
    servicePages: pages.filter(isServicePage),
    assets: latest(parts.flatMap((files) => files.assets)),
  };
}
