import { wordsIn } from '../../base/words/words.js';
import { folderAddress } from '../hosting.js';
import type { ReleaseOptions, SiteOptions } from '../options.js';
import { FOOTER, HEAD_TAG, LOGO, REDIRECTS, TEXT_LINK } from './branding-checks.js';
import {
  FLAG,
  FUNCTION,
  fields,
  type KeyCheck,
  listOf,
  type OptionCheck,
  oneOf,
  optionCheck,
  stringOr,
  TEXT,
  tableOf,
} from './checks.js';
import { releasesCheck } from './release-checks.js';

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
const COLOR = optionCheck(
  'a CSS colour',
  (value) => typeof value === 'string' && /^[\w#(),.%/ -]+$/.test(value),
);

const LANGUAGE_TAG: KeyCheck = {
  description: 'a language tag, such as de or en-GB',
  fits: (tag) => /^[a-z]{2,3}(-[A-Za-z\d]{2,8})*$/.test(tag),
};
const LANGUAGE = optionCheck(
  LANGUAGE_TAG.description,
  (value) => typeof value === 'string' && LANGUAGE_TAG.fits(value),
);
const WORDS = fields(Object.fromEntries(Object.keys(wordsIn('en')).map((word) => [word, TEXT])));

const WEB_FOLDER = optionCheck(
  'an http or https address without ? and #, such as https://example.org/manual/',
  (value) => typeof value === 'string' && folderAddress(value) !== undefined,
);
const OTHER_SITE = optionCheck(
  'an http or https address without ? and #, or a path that starts with ./ or ../',
  (value) => typeof value === 'string' && (/^\.\.?\//.test(value) || folderAddress(value) !== undefined),
);

const RELEASE_CHECKS: Readonly<Record<Exclude<keyof ReleaseOptions, 'name'>, OptionCheck>> = {
  sources: TEXTS,
  sessions: TEXTS,
  exclude: TEXTS,
  variables: tableOf(TEXT),
  markdown: oneOf('all', 'named'),
  comments: FLAG,
  title: TEXT,
  description: TEXT,
  variant: TEXT,
  tags: TEXT,
  macros: listOf(stringOr(tableOf(TEXT))),
  antiquotations: tableOf(FUNCTION),
  rehypePlugins: listOf(
    optionCheck(
      'a plugin, or a plugin and its options in [ ]',
      (value) => typeof value === 'function' || typeof value === 'object',
    ),
  ),
  allow: TEXTS,
  isabelleOutput: TEXT,
  library: listOf(stringOr(fields({ folder: TEXT, url: WEB_FOLDER }, ['folder', 'url']))),
  browserInfo: TEXT,
  links: listOf(fields({ xref: TEXT, url: OTHER_SITE }, ['xref', 'url'])),
  cache: optionCheck('a folder, or false', (value) => typeof value === 'string' || value === false),
  sourceUrl: WEB_FOLDER,
  split: oneOf('chapter', 'section'),
  language: LANGUAGE,
  words: tableOf(WORDS, LANGUAGE_TAG),
  logo: LOGO,
  favicon: TEXT,
  socialImage: TEXT,
  headerLinks: listOf(TEXT_LINK),
  footer: FOOTER,
  head: listOf(HEAD_TAG),
  static: TEXT,
  redirects: REDIRECTS,
  theme: fields({ accent: COLOR, link: COLOR, stylesheets: TEXTS }),
};

export const SITE_CHECKS: Readonly<Record<keyof SiteOptions, OptionCheck>> = {
  ...RELEASE_CHECKS,
  baseUrl: WEB_FOLDER,
  releases: releasesCheck(RELEASE_CHECKS),
};

export const CONFIG_CHECK: OptionCheck = fields({
  version: optionCheck(
    `${CONFIG_VERSION}; a later one needs a newer isadoc`,
    (value) => value === CONFIG_VERSION,
  ),
  ...SITE_CHECKS,
  output: TEXT,
  strict: FLAG,
});

/** Throws an error that names every misspelt or misshapen option. */
export function checkOptions(options: unknown, expected: OptionCheck, origin: string): void {
  const faults = expected(options, '');
  if (faults.length > 0)
    throw new UsageError(faults.map(({ message }) => `${origin}: ${message}`).join('\n'));
}
