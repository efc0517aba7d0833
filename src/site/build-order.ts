import { postOrder } from '../base/source/post-order.js';
import type { ManualSource } from '../typeset/manual/discover.js';

/** The positions of the manuals, each after those of the sessions that its ROOT says it builds on. */
export function inDependencyOrder(manuals: readonly ManualSource[]): number[] {
  const positions = new Map(manuals.map(({ name }, position) => [name, position]));
  const below = (position: number): number[] => {
    const { parent = '', importedSessions = [] } = manuals[position]?.session ?? {};
    return [parent, ...importedSessions].flatMap((name) => positions.get(name) ?? []);
  };
  return postOrder(manuals.keys(), below);
}
