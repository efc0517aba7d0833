import { fileAt, isRelative } from '../base/source/addresses.js';
import type { Diagnostics } from '../base/source/diagnostics.js';
import { didYouMean } from '../base/source/suggest.js';
import { optionPlace } from './config-places.js';
import type { BuildOptions } from './options.js';
import type { Redirect } from './redirects.js';

/** The redirects of the option that can work in a site with these files. The others are reported. */
export function ownRedirects(
  options: BuildOptions,
  paths: ReadonlySet<string>,
  diagnostics: Diagnostics,
): Redirect[] {
  const table = options.redirects ?? {};
  const taken = new Set(Array.from(paths, (path) => path.toLowerCase()));
  const fileOf = (address: string): string => fileAt(address.replace(/#.*/s, ''));
  const destinations = new Map(Object.entries(table).map(([from, to]) => [fileAt(from), to]));

  /** A page that was renamed twice is reached in one step. */
  function finalDestination(first: string): string {
    let address = first;
    for (let steps = 0; steps < destinations.size && !paths.has(fileOf(address)); steps++)
      address = destinations.get(fileOf(address)) ?? address;
    return address;
  }

  return Object.entries(table).flatMap(([from, written]) => {
    const to = finalDestination(written);
    const refuse = (message: string, hint: string): [] => {
      diagnostics.warn('bad-redirect', message, optionPlace(options, `redirects.${from}`), hint);
      return [];
    };
    if (taken.has(fileAt(from).toLowerCase()))
      return refuse(
        `The site has ${fileAt(from)}, so it is not redirected`,
        'The old address goes first, and the new one after it',
      );
    if (isRelative(to) && !paths.has(fileOf(to)))
      return refuse(
        `The site has no ${fileOf(to)}, so ${from} is not redirected`,
        didYouMean(fileOf(to), paths) ?? "Give the page's path from the site's root",
      );
    return [{ from, to }];
  });
}
