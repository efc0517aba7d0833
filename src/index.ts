export type { Diagnostic } from './base/source/diagnostics.js';
export { isadoc as default, isadoc, type PluginOptions } from './hosts/eleventy/plugin.js';
export type { IsadocData } from './hosts/eleventy/templates.js';
export { isadocParse, type TheoryOptions } from './hosts/unified/plugin.js';
export type { Config } from './site/config/options.js';
export type {
  NavigationItem,
  PageLink,
  PageRelease,
  Site,
  SitePage,
  XrefManual,
  XrefTarget,
} from './site/data.js';
export type { HeadTag, ReleaseOptions, TextLink } from './site/options.js';
export type { AntiquotationUse } from './typeset/antiquotations/custom.js';
