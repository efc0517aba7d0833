import { rootHref } from '../../render/html/addresses.js';
import type { Asset } from '../../typeset/figures/settings.js';
import type { Changes } from './changes.js';
import type { Item } from './inventory.js';

const CHANGES_VERSION = 1;

function named({ kind, name, logic, isDeclaration }: Item): object {
  return { kind, name, ...(logic && { logic }), ...(isDeclaration && { declaredInCode: true }) };
}

/** `changes.json`. The oldest release has nothing to be compared with, so its `since` is null. */
export function changesAsset({ added, removed, changed }: Changes, since: string | undefined): Asset {
  const value = {
    version: CHANGES_VERSION,
    since: since ?? null,
    added: added.map((item) => ({ ...named(item), href: rootHref(item.address) })),
    removed: removed.map(named),
    changed: changed.map(({ after, aspects }) => ({
      ...named(after),
      href: rootHref(after.address),
      aspects,
    })),
  };
  return { path: 'changes.json', content: `${JSON.stringify(value)}\n` };
}
