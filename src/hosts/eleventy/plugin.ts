import { buildSite } from '../../site/build.js';
import { FLAG, FUNCTION, fields, type OptionCheck, optionCheck, TEXT } from '../../site/config/checks.js';
import { checkOptions, SITE_CHECKS } from '../../site/config/options.js';
import { sourcelessReleases } from '../../site/config/release-checks.js';
import type { Site, SitePage } from '../../site/data.js';
import type { SiteOptions } from '../../site/options.js';
import { fails, formatDiagnostic } from '../../site/report.js';
import { watchedPaths } from '../../site/watched-paths.js';
import { compilePageLayout } from './page-layout.js';
import { addSite, type EleventyConfig, type SitePlacement } from './templates.js';

export interface PluginOptions extends Omit<SiteOptions, 'sources'>, SitePlacement {
  /** They may be left out where each release has its own. */
  sources?: SiteOptions['sources'] | undefined;
  /** One of the site's own layouts, to use in place of isadoc's page. */
  layout?: string | undefined;
  /** Whether to write `404.html` too. */
  notFoundPage?: boolean | undefined;
  /** Whether warnings make the build fail. */
  strict?: boolean | undefined;
  /** Receives each build, in place of its diagnostics being printed. */
  onBuild?: ((site: Site) => void) | undefined;
}

const PLUGIN_FIELDS = fields({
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
});

const SOURCES_MISSING = { name: 'sources', message: 'The option sources is missing' };

const PLUGIN_CHECK: OptionCheck = (value, name) => {
  const faults = PLUGIN_FIELDS(value, name);
  const options: Partial<SiteOptions> = value ?? {};
  if (!options.sources && !options.releases) return [...faults, SOURCES_MISSING];
  return faults.length > 0 ? faults : sourcelessReleases(options);
};

/** So that one piece is enough for the site's own layout, the script can take the search box from the head, and the switch between releases too. */
function withControlsInHead(page: SitePage): SitePage {
  const { head, searchBox, release } = page;
  const releases = release
    ? `\n<template id="isadoc-releases">${release.switch}${release.notice}</template>`
    : '';
  return { ...page, head: `${head}\n<template id="isadoc-search">${searchBox}</template>${releases}` };
}

/** The Eleventy plugin. */
export function isadoc(config: EleventyConfig, options: PluginOptions): void {
  checkOptions(options, PLUGIN_CHECK, 'isadoc');
  const siteOptions = { ...options, sources: options.sources ?? [] };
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
    const site = await buildSite(siteOptions, { linksWholeAddress: true });
    (options.onBuild ?? report)(site);
    // A site that embeds the manuals has its own page for addresses that lead nowhere.
    const services = site.servicePages.filter(({ kind }) => kind !== 'missing' || options.notFoundPage);
    const pages = [...site.pages, ...services];
    return { ...site, pages: options.layout ? pages.map(withControlsInHead) : pages };
  }

  addSite(config, build, options.layout ?? compilePageLayout(), options);
  for (const path of watchedPaths(siteOptions)) config.addWatchTarget(path);
}
