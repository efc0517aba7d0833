import { basename, resolve } from 'node:path';
import { slug, UniqueNames } from '../link/ids.js';
import { RESERVED_NAMES } from '../link/pages.js';
import type { ManualSource } from '../typeset/manual/discover.js';
import type { Project } from '../typeset/manual/select.js';
import { manualFolders } from './folders.js';
import type { PlacedManual } from './manual-pipeline.js';
import type { Redirect } from './redirects.js';

/** Where a manual's pages are. */
export interface ManualAddresses {
  prefix: string;
  paths: readonly string[];
}

/**
 * Leads to each manual's pages from the folder that it has where sessions that print nothing count as manuals, and a
 * folder with no ROOT at its top as one manual. Sites have been published with those addresses.
 */
export function formerAddresses(
  { selected, manuals }: Project,
  placed: readonly ManualAddresses[],
): Redirect[] {
  const unitOf = (source: ManualSource): ManualSource | string => source.foundBelow ?? source;
  const units = [...new Set(selected.map(unitOf))];
  const folders = manualFolders(
    units.map((unit) => (typeof unit === 'string' ? basename(resolve(unit)) : unit.name)),
  );
  const formerFolder = new Map(units.map((unit, index) => [unit, folders[index] ?? '']));
  const redirects = manuals.flatMap((source, position) => {
    const { prefix = '', paths = [] } = placed[position] ?? {};
    const folder = formerFolder.get(unitOf(source));
    return folder === prefix
      ? []
      : paths.map((path) => ({ from: folder + path.slice(prefix.length), to: path }));
  });
  const titlePages = folders.map((folder) => ({ from: `${folder}index.html`, to: 'index.html' }));
  return [...redirects, ...titlePages];
}

/** Sites have been published in which index.md is a chapter, with an address from its title. */
export function formerLandingAddress({ landing, prefix, pages }: PlacedManual): Redirect[] {
  if (!landing) return [];
  const name = new UniqueNames(RESERVED_NAMES).take(slug(landing.title ?? 'index'));
  const redirect = { from: `${prefix}${name}.html`, to: `${prefix}index.html` };
  return fromFreeAddresses(
    [redirect],
    pages.map(({ path }) => path),
  );
}

/** The first redirect from each address that no page has. Some disks ignore letter case. */
export function fromFreeAddresses(redirects: readonly Redirect[], pages: readonly string[]): Redirect[] {
  const taken = new Set(pages.map((path) => path.toLowerCase()));
  return redirects.filter(({ from }) => {
    const isFree = !taken.has(from.toLowerCase());
    taken.add(from.toLowerCase());
    return isFree;
  });
}
