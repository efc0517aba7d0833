import { DEVICE_NAMES } from '../../link/pages.js';
import type { SiteOptions } from '../options.js';
import { fields, listOf, type OptionCheck, type OptionFault, optionCheck } from './checks.js';

/** It is a folder's name on any disk and in any address, and never that of a file at the site's root. */
function isReleaseName(value: unknown): boolean {
  if (typeof value !== 'string' || !/^\w([\w.+-]{0,78}[\w+])?$/.test(value)) return false;
  return (
    !/\.(html|json|xml)$/i.test(value) && !DEVICE_NAMES.includes(value.toLowerCase().split('.')[0] ?? '')
  );
}

const NAME = optionCheck(
  "a name for a folder, of letters, digits and . _ + -, such as '2024' or 'v1.2'",
  isReleaseName,
);

/** Checks a list of releases, each of which may have these options. */
export function releasesCheck(options: Readonly<Record<string, OptionCheck>>): OptionCheck {
  const shape = listOf(fields({ name: NAME, ...options }, ['name']));
  return (value, option) => {
    const faults = shape(value, option);
    if (faults.length > 0) return faults;
    const names = (value as { name: string }[]).map(({ name }) => name);
    // Some disks ignore letter case.
    const folders = names.map((name) => name.toLowerCase());
    return folders.flatMap((folder, index) =>
      folders.indexOf(folder) < index
        ? {
            name: `${option}[${index}].name`,
            message: `Two releases have the name ${names[index]}. Give each its own`,
          }
        : [],
    );
  };
}

/** The releases that have no sources, neither their own nor the site's. */
export function sourcelessReleases({ sources, releases = [] }: Partial<SiteOptions>): OptionFault[] {
  return releases.flatMap((release, index) =>
    (release.sources ?? sources)?.length
      ? []
      : { name: `releases[${index}]`, message: `The release ${release.name} has no sources` },
  );
}
