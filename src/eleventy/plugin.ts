import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkOptions, SITE_SHAPES } from '../config/options.js';
import { FLAG, FUNCTION, fields, shape, TEXT } from '../config/shapes.js';
import { buildSite } from '../site/build.js';
import type { Site, SitePage, XrefManual } from '../site/data.js';
import type { SiteOptions } from '../site/options.js';
import { fails, formatDiagnostic } from '../site/report.js';
import { LAYOUTS } from '../site/theme.js';
import { watchedPaths } from '../site/watched-paths.js';

/** The part of Eleventy's configuration object that isadoc uses. */
export interface EleventyConfig {
  addGlobalData(name: string, data: () => Promise<unknown>): void;
  addTemplate(path: string, content: unknown, data?: object): void;
  addWatchTarget(path: string, options?: object): void;
  on(event: string, listener: (details: { runMode: string }) => void): void;
}

/** Where the manuals go in an Eleventy site. */
interface Placement {
  /** The folder of the output that they go to; its top by default. */
  folder?: string | undefined;
  /** One of the site's own layouts, to use in place of isadoc's page. */
  layout?: string | undefined;
  /** The name of the global data; `isadoc` by default. Each use of the plugin needs its own. */
  data?: string | undefined;
}

export interface PluginOptions extends SiteOptions, Placement {
  /** Whether warnings make the build fail. */
  strict?: boolean | undefined;
  /** Receives each build, in place of its diagnostics being printed. */
  onBuild?: ((site: Site) => void) | undefined;
}

/** The global data. */
export interface IsadocData {
  title: string;
  /** The address of the manuals' folder within the site, such as `/manual/`, for use with the paths below. */
  url: string;
  pages: SitePage[];
  manuals: XrefManual[];
  assets: string[];
}

const PLUGIN_SHAPE = fields(
  {
    ...SITE_SHAPES,
    folder: shape(
      'a folder within the site',
      (value) => typeof value === 'string' && !value.split(/[\\/]/).includes('..'),
    ),
    layout: TEXT,
    data: shape('one word', (value) => typeof value === 'string' && /^\w+$/.test(value)),
    strict: FLAG,
    onBuild: FUNCTION,
  },
  ['sources'],
);

/** Adds the pages and files that `build` makes. They are data, made anew for each of Eleventy's builds. */
export function addSite(
  config: EleventyConfig,
  build: () => Promise<Site>,
  { folder = '', layout, data = 'isadoc' }: Placement = {},
): void {
  const url = `/${folder}/`.replace(/\/+/g, '/');
  let assets = new Map<string, string | Buffer>();

  config.addGlobalData(data, async (): Promise<IsadocData> => {
    const { title, pages, servicePages, manuals, assets: files } = await build();
    assets = new Map(files.map(({ path, content }) => [path, content]));
    return { title, url, pages: [...pages, ...servicePages], manuals, assets: [...assets.keys()] };
  });

  type PageData = { isadocPage: SitePage };
  const template = layout
    ? '{{ isadocPage.content | safe }}'
    : readFileSync(join(LAYOUTS, 'page.njk'), 'utf8');
  config.addTemplate(`${data}-pages.njk`, template, {
    pagination: { data: `${data}.pages`, size: 1, alias: 'isadocPage' },
    permalink: ({ isadocPage }: PageData) => url + isadocPage.path,
    layout: layout ?? false,
    eleventyExcludeFromCollections: true,
    ...(layout && { eleventyComputed: { title: ({ isadocPage }: PageData) => isadocPage.title } }),
  });
  config.addTemplate(`${data}-assets.11ty.js`, {
    data: {
      pagination: { data: `${data}.assets`, size: 1, alias: 'isadocAsset' },
      permalink: ({ isadocAsset }: { isadocAsset: string }) => url + isadocAsset,
      layout: false,
      eleventyExcludeFromCollections: true,
    },
    // Eleventy turns a buffer into text, unless it comes in a promise.
    render: async ({ isadocAsset }: { isadocAsset: string }) => assets.get(isadocAsset),
  });
}

/** The Eleventy plugin. */
export function isadoc(config: EleventyConfig, options: PluginOptions): void {
  checkOptions(options, PLUGIN_SHAPE, 'isadoc');
  let isWatching = false;
  config.on('eleventy.before', ({ runMode }) => {
    isWatching = runMode !== 'build';
  });

  function report({ diagnostics }: Site): void {
    for (const diagnostic of diagnostics) console.error(formatDiagnostic(diagnostic));
    if (!isWatching && fails(diagnostics, options.strict ?? false)) process.exitCode = 1;
  }

  async function build(): Promise<Site> {
    const site = await buildSite(options);
    (options.onBuild ?? report)(site);
    return site;
  }

  addSite(config, build, options);
  for (const path of watchedPaths(options)) config.addWatchTarget(path);
}
