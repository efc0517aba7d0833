import type { Address, Origin } from '../base/tree/nodes.js';
import { citedWorks } from '../link/cited-manuals.js';
import { keysOf, ownAddress, usedDeclarations } from '../link/code-links.js';
import { standingOf } from '../link/standing.js';
import { isEntity } from '../link/targets.js';
import type { ManualNames } from './builder.js';
import type { PlacedManual } from './manual-pipeline.js';

export const NO_NAMES: ManualNames = { entries: [], declarations: new Map(), wanted: [], cited: [] };

/** What a manual offers to the others of its site, and what it wants of them. */
export function manualNames({ collected, code }: PlacedManual): ManualNames {
  const entries = collected.targets.all.filter(isEntity).map((target) => {
    const { kind, logic, name, address, declaration } = target;
    return { kind, logic, name, address, declarationKey: declaration?.key, standing: standingOf(target) };
  });
  const declarations = new Map<string, Address>(code.theories);
  for (const [key, { address }] of code.declarations) declarations.set(key, address);

  const wanted = new Map<string, { origin: Origin; keys: string[] }>();
  for (const declaration of usedDeclarations(collected, code)) {
    const { origin, address } = declaration;
    const keys = keysOf(declaration);
    if (address || keys.some((key) => ownAddress(key, code))) continue;
    const group = wanted.get(origin.key) ?? { origin, keys: [] };
    wanted.set(origin.key, group);
    group.keys.push(...keys);
  }
  return { entries, declarations, wanted: [...wanted.values()], cited: citedWorks(collected) };
}
