import type { SiteOptions } from '../site/options.js';
import { FLAG, FUNCTION, fields, listOf, oneOf, type Shape, shape, TEXT, tableOf } from './shapes.js';

const CONFIG_VERSION = 1;

/** What `isadoc.config.mjs` exports. Its paths start at the file's folder. */
export interface Config extends Partial<SiteOptions> {
  /** The version of this format. */
  version?: typeof CONFIG_VERSION;
  /** The folder that `isadoc build` writes; `_site` by default. */
  output?: string | undefined;
  /** Whether warnings make a build fail. */
  strict?: boolean | undefined;
}

/** A fault in how isadoc was called or configured, which needs no stack trace. */
export class UsageError extends Error {}

const TEXTS = listOf(TEXT);
const COLOR = shape('a CSS colour', (value) => typeof value === 'string' && /^[\w#(),.%/ -]+$/.test(value));

export const SITE_SHAPES: Readonly<Record<keyof SiteOptions, Shape>> = {
  sources: TEXTS,
  sessions: TEXTS,
  title: TEXT,
  variant: TEXT,
  tags: TEXT,
  macros: listOf((value, name) => (typeof value === 'string' ? [] : tableOf(TEXT)(value, name))),
  antiquotations: tableOf(FUNCTION),
  rehypePlugins: listOf(
    shape(
      'a plugin, or a plugin and its options in [ ]',
      (value) => typeof value === 'function' || typeof value === 'object',
    ),
  ),
  allow: TEXTS,
  isabelleOutput: TEXT,
  library: TEXTS,
  links: listOf(fields({ xref: TEXT, url: TEXT }, ['xref', 'url'])),
  cache: TEXT,
  baseUrl: TEXT,
  sourceUrl: TEXT,
  split: oneOf('chapter', 'section'),
  theme: fields({ accent: COLOR, link: COLOR, stylesheets: TEXTS }),
};

export const CONFIG_SHAPE: Shape = fields({
  version: shape(`${CONFIG_VERSION}; a later one needs a newer isadoc`, (value) => value === CONFIG_VERSION),
  ...SITE_SHAPES,
  output: TEXT,
  strict: FLAG,
});

/** Throws an error that names every misspelt or misshapen option. */
export function checkOptions(options: unknown, expected: Shape, origin: string): void {
  const faults = expected(options, '');
  if (faults.length > 0) throw new UsageError(faults.map((fault) => `${origin}: ${fault}`).join('\n'));
}
