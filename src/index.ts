export type { AntiquotationUse } from './antiquotations/custom.js';
export type { Config } from './config/options.js';
export { isadoc as default, isadoc, type PluginOptions } from './eleventy/plugin.js';
export type { IsadocData } from './eleventy/templates.js';
export type { NavigationItem, PageLink, Site, SitePage, XrefManual, XrefTarget } from './site/data.js';
export type { Diagnostic } from './source/diagnostics.js';
export { isadocParse, type TheoryOptions } from './unified/plugin.js';
