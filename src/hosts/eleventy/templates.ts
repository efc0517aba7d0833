import type { Site, SitePage, XrefManual } from '../../site/data.js';
import type { PageLayout } from './page-layout.js';

/** The part of Eleventy's configuration object that isadoc uses. */
export interface EleventyConfig {
  addGlobalData(name: string, data: () => Promise<unknown>): void;
  addTemplate(path: string, content: unknown, data?: object): void;
  addWatchTarget(path: string, options?: object): void;
  on(event: string, listener: (details: { runMode: string }) => void): void;
}

/** Where the manuals go in an Eleventy site. */
export interface SitePlacement {
  /** The folder of the output that they go to; its top by default. */
  folder?: string | undefined;
  /** The name of the global data; `isadoc` by default. Each use of the plugin needs its own. */
  data?: string | undefined;
}

/** The global data. */
export interface IsadocData {
  title: string;
  /** The address of the manuals' folder within the site, such as `/manual/`, for use with the paths below. */
  url: string;
  pages: SitePage[];
  /** Where the site has releases, those of the newest. */
  manuals: XrefManual[];
  releases?: Site['releases'];
  assets: string[];
}

/** Adds the pages and files that `build` makes. `layout` may name one of the site's. They are data, made anew for each of Eleventy's builds. */
export function addSite(
  config: EleventyConfig,
  build: () => Promise<Pick<Site, 'title' | 'pages' | 'manuals' | 'releases' | 'assets'>>,
  layout: string | PageLayout,
  { folder = '', data = 'isadoc' }: SitePlacement = {},
): void {
  const url = `/${folder}/`.replace(/\/+/g, '/');
  let assets = new Map<string, string | Buffer>();

  config.addGlobalData(data, async (): Promise<IsadocData> => {
    const { title, pages, manuals, releases, assets: files } = await build();
    assets = new Map(files.map(({ path, content }) => [path, content]));
    return { title, url, pages, manuals, ...(releases && { releases }), assets: [...assets.keys()] };
  });

  type PageData = { isadocPage: SitePage };
  config.addTemplate(`${data}-pages.11ty.js`, {
    data: {
      pagination: { data: `${data}.pages`, size: 1, alias: 'isadocPage' },
      permalink: ({ isadocPage }: PageData) => url + isadocPage.path,
      layout: typeof layout === 'string' && layout,
      eleventyExcludeFromCollections: true,
      ...(typeof layout === 'string' && {
        eleventyComputed: { title: ({ isadocPage }: PageData) => isadocPage.title },
      }),
    },
    render: ({ isadocPage }: PageData) =>
      typeof layout === 'string' ? isadocPage.content : layout(isadocPage),
  });
  config.addTemplate(`${data}-assets.11ty.js`, {
    data: {
      pagination: { data: `${data}.assets`, size: 1, alias: 'isadocAsset' },
      permalink: ({ isadocAsset }: { isadocAsset: string }) => url + isadocAsset,
      layout: false,
      eleventyExcludeFromCollections: true,
      // Static files such as CNAME have none.
      eleventyAllowMissingExtension: true,
    },
    // Eleventy turns a buffer into text, unless it comes in a promise.
    render: async ({ isadocAsset }: { isadocAsset: string }) => assets.get(isadocAsset),
  });
}
