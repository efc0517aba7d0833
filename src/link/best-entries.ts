import type { Address } from '../base/tree/nodes.js';
import type { OtherEntry } from './code-links.js';
import type { Collected } from './collected.js';
import { outranks, STANDING, standingOf } from './standing.js';
import { isEntity, type Target, type Targets } from './targets.js';

/** Where the name is documented better than in this entry of the manual's own, if it is anywhere. */
function betterEntry(own: Target, { targets }: Collected, others: Targets<OtherEntry>): Address | undefined {
  const { kind, logic, name, declaration } = own;
  const standing = standingOf(own);
  const inOtherLogic = targets
    .named(kind, name)
    .find((twin) => (!logic || !twin.logic) && outranks(standingOf(twin), standing));
  if (inOtherLogic) return inOtherLogic.address;
  const other = standing < STANDING.signatureOrRail ? others.find(kind, logic, name) : undefined;
  // A tool that the manual's own code declares only shares its name with the other.
  const isAnotherTool = own.declaredAt !== undefined && declaration?.key !== other?.declarationKey;
  return other?.kind === kind && !isAnotherTool && outranks(other.standing ?? 0, standing)
    ? other.address
    : undefined;
}

/** Leads the links that would end at a passing sentence, or at a mere description, on to the name's proper entry. */
export function preferBestEntries(collected: Collected, others: Targets<OtherEntry>): void {
  const better = new Map<Address | undefined, Address>();
  for (const target of collected.targets.all.filter(isEntity)) {
    const address = betterEntry(target, collected, others);
    if (address) better.set(target.address, address);
  }
  for (const node of collected.pointers)
    if (node.type === 'entity') node.address = better.get(node.address) ?? node.address;
}
