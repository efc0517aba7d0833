import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSite } from '../site/build.js';
import type { Site, SitePage } from '../site/data.js';
import type { SiteOptions } from '../site/options.js';
import { fails, formatDiagnostic } from '../site/report.js';
import { LAYOUTS } from '../site/theme.js';

/** The part of Eleventy's configuration object that isadoc uses. */
export interface EleventyConfig {
  addGlobalData(name: string, data: () => Promise<unknown>): void;
  addTemplate(path: string, content: unknown, data?: object): void;
  addWatchTarget(path: string): void;
  addPlugin<O>(plugin: (config: EleventyConfig, options: O) => void, options: O): void;
}

export interface PluginOptions extends SiteOptions {
  /** Receives each build. By default its diagnostics are printed, and an error fails Eleventy's build. */
  onBuild?: (site: Site) => void;
}

function report({ diagnostics }: Site): void {
  for (const diagnostic of diagnostics) console.error(formatDiagnostic(diagnostic));
  if (fails(diagnostics, false)) process.exitCode = 1;
}

/** Adds the manuals' pages and files to an Eleventy site. */
export function isadoc(config: EleventyConfig, options: PluginOptions): void {
  let assets = new Map<string, string | Buffer>();

  // As data, not as templates of their own: data is made anew for each build, and manuals contain `{{` and `{%`.
  config.addGlobalData('isadoc', async () => {
    const site = await buildSite(options);
    (options.onBuild ?? report)(site);
    assets = new Map(site.assets.map(({ path, content }) => [path, content]));
    return {
      title: site.title,
      pages: [...site.pages, ...site.servicePages],
      manuals: site.manuals,
      assets: [...assets.keys()],
    };
  });
  for (const source of options.sources) config.addWatchTarget(source);

  config.addTemplate('isadoc-pages.njk', readFileSync(join(LAYOUTS, 'page.njk'), 'utf8'), {
    pagination: { data: 'isadoc.pages', size: 1, alias: 'isadocPage' },
    permalink: ({ isadocPage }: { isadocPage: SitePage }) => isadocPage.path,
    eleventyExcludeFromCollections: true,
  });
  config.addTemplate('isadoc-assets.11ty.js', {
    data: {
      pagination: { data: 'isadoc.assets', size: 1, alias: 'isadocAsset' },
      permalink: ({ isadocAsset }: { isadocAsset: string }) => isadocAsset,
      eleventyExcludeFromCollections: true,
    },
    // Eleventy turns a buffer into text, unless it comes in a promise.
    render: async ({ isadocAsset }: { isadocAsset: string }) => assets.get(isadocAsset),
  });
}
