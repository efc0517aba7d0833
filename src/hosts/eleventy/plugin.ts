import { buildSite } from '../../site/build.js';
import { FLAG, FUNCTION, fields, optionCheck, TEXT } from '../../site/config/checks.js';
import { checkOptions, SITE_CHECKS } from '../../site/config/options.js';
import type { Site, SitePage } from '../../site/data.js';
import type { SiteOptions } from '../../site/options.js';
import { fails, formatDiagnostic } from '../../site/report.js';
import { watchedPaths } from '../../site/watched-paths.js';
import { compilePageLayout } from './page-layout.js';
import { addSite, type EleventyConfig, type Placement } from './templates.js';

export interface PluginOptions extends SiteOptions, Placement {
  /** One of the site's own layouts, to use in place of isadoc's page. */
  layout?: string | undefined;
  /** Whether to write `404.html` too. */
  notFoundPage?: boolean | undefined;
  /** Whether warnings make the build fail. */
  strict?: boolean | undefined;
  /** Receives each build, in place of its diagnostics being printed. */
  onBuild?: ((site: Site) => void) | undefined;
}

const PLUGIN_CHECK = fields(
  {
    ...SITE_CHECKS,
    folder: optionCheck(
      'a folder within the site',
      (value) => typeof value === 'string' && !value.split(/[\\/]/).includes('..'),
    ),
    layout: TEXT,
    data: optionCheck('one word', (value) => typeof value === 'string' && /^\w+$/.test(value)),
    notFoundPage: FLAG,
    strict: FLAG,
    onBuild: FUNCTION,
  },
  ['sources'],
);

/** So that one piece is enough for the site's own layout, the script can take the search box from the head. */
function withSearchInHead(page: SitePage): SitePage {
  return { ...page, head: `${page.head}\n<template id="isadoc-search">${page.searchBox}</template>` };
}

/** The Eleventy plugin. */
export function isadoc(config: EleventyConfig, options: PluginOptions): void {
  checkOptions(options, PLUGIN_CHECK, 'isadoc');
  let isWatching = false;
  config.on('eleventy.before', ({ runMode }) => {
    isWatching = runMode !== 'build';
  });

  function report({ diagnostics }: Site): void {
    for (const diagnostic of diagnostics) console.error(formatDiagnostic(diagnostic));
    if (!isWatching && fails(diagnostics, options.strict ?? false)) process.exitCode = 1;
  }

  async function build(): Promise<Site> {
    // The HTML base plugin would prefix a path once more.
    const site = await buildSite(options, { linksWholeAddress: true });
    (options.onBuild ?? report)(site);
    // A site that embeds the manuals has its own page for addresses that lead nowhere.
    const services = site.servicePages.filter(({ kind }) => kind !== 'missing' || options.notFoundPage);
    const pages = [...site.pages, ...services];
    return { ...site, pages: options.layout ? pages.map(withSearchInHead) : pages };
  }

  addSite(config, build, options.layout ?? compilePageLayout(), options);
  for (const path of watchedPaths(options)) config.addWatchTarget(path);
}
