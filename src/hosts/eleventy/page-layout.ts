import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { SitePage } from '../../site/data.js';
import { LAYOUTS } from '../../site/theme.js';

export type PageLayout = (page: SitePage) => string;

/**
 * `layouts/page.njk`, compiled once. Eleventy would compile it again for each page, and with the settings of the site
 * around it, which may have escaping turned off.
 */
export function compilePageLayout(): PageLayout {
  const { Environment, Template } = createRequire(import.meta.url)('nunjucks') as typeof import('nunjucks');
  const source = readFileSync(join(LAYOUTS, 'page.njk'), 'utf8');
  const template = new Template(source, new Environment([], { autoescape: true }), 'page.njk', true);
  return (isadocPage) => template.render({ isadocPage });
}
