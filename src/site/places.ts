import { append } from '../base/source/multimap.js';
import { rootHref } from '../render/html/addresses.js';
import { DATA_PATHS, type Places } from '../render/search/format.js';
import type { Asset } from '../typeset/figures/settings.js';
import { dataAsset } from './data-file.js';
import type { EntitySummary, ManualSummary } from './summary.js';

export type SiteEntity = EntitySummary & { manual: ManualSummary };

/** The entries of all manuals in groups of one kind and name, each with the best documented first. */
export function entriesByName(manuals: readonly ManualSummary[]): SiteEntity[][] {
  const groups = new Map<string, SiteEntity[]>();
  for (const manual of manuals) {
    for (const entity of manual.entities.filter(({ isDeclaredInCode }) => !isDeclaredInCode))
      append(groups, `${entity.kind} ${entity.name}`, { ...entity, manual });
  }
  return Array.from(groups.values(), (group) => group.sort((a, b) => b.standing - a.standing));
}

/** The file from which a card learns which manual it shows, and where else its name is documented. */
export function placesAsset(manuals: readonly ManualSummary[]): Asset {
  const value: Places = {
    manuals: manuals.map(({ prefix, title }) => ({ folder: prefix, title })),
    names: entriesByName(manuals)
      .filter(({ length }) => length > 1)
      .map((group) => group.map(({ address, section }) => ({ href: rootHref(address), section }))),
  };
  return dataAsset({ path: DATA_PATHS.places, value });
}
