import type { ProverValue, Root } from '../tree/nodes.js';
import { findAll } from '../tree/walk.js';

export type ValueCounts = Partial<Record<ProverValue['origin'], number>>;

/** How many of the values that the manuals show came from where. */
export function countValues(roots: readonly Root[]): ValueCounts {
  const counts: ValueCounts = {};
  for (const { origin } of findAll(roots, 'proverValue')) counts[origin] = (counts[origin] ?? 0) + 1;
  return counts;
}
