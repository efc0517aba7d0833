export { isadoc as default, isadoc, type PluginOptions } from './eleventy/plugin.js';
export type { NavigationItem, PageLink, Site, SitePage, XrefManual, XrefTarget } from './site/data.js';
export type { Diagnostic } from './source/diagnostics.js';
