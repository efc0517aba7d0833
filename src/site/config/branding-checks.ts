import { externalHref, isRelative } from '../../base/source/addresses.js';
import {
  FLAG,
  fields,
  listOf,
  type OptionCheck,
  oneOf,
  optionCheck,
  stringOr,
  TEXT,
  tableOf,
} from './checks.js';

const isWithinSite = (address: string): boolean =>
  isRelative(address) && !address.split(/[\\/]/).includes('..');

const ADDRESS = optionCheck(
  "a web address, or a path from the site's root",
  (value) =>
    typeof value === 'string' && (!/^\s*[\w+.-]+:|^www\./i.test(value) || externalHref(value) === value),
);

export const TEXT_LINK: OptionCheck = fields({ text: TEXT, href: ADDRESS }, ['text', 'href']);

export const LOGO: OptionCheck = stringOr(fields({ light: TEXT, dark: TEXT }, ['light', 'dark']));

export const FOOTER: OptionCheck = stringOr(listOf(stringOr(TEXT_LINK)));

export const HEAD_TAG: OptionCheck = fields(
  { tag: oneOf('meta', 'link', 'script', 'style'), attributes: tableOf(stringOr(FLAG)), content: TEXT },
  ['tag'],
);

const DESTINATION = optionCheck(
  "a path from the site's root, such as new.html, or an https address",
  (value) => typeof value === 'string' && (isWithinSite(value) || /^https?:\/\//.test(value)),
);

/** A host sends only a file that ends in `.html` as a page, and it never sees a fragment. */
export const REDIRECTS: OptionCheck = tableOf(DESTINATION, {
  description: "a path from the site's root that ends in .html or /",
  fits: (key) => isWithinSite(key) && /^[^#?]+(\.html?|\/)$/.test(key),
});
