import type { Entity, Label, Node, Table } from '../base/tree/nodes.js';
import { walk } from '../base/tree/walk.js';

/** What must be known of the whole manual before any of it is linked. */
export interface Landmarks {
  tables: Table[];
  definitions: Entity[];
  labels: Label[];
}

/** One walk finds them all, since each walk over a large manual is felt in a preview. */
export function landmarksOf(nodes: readonly Node[]): Landmarks {
  const found: Landmarks = { tables: [], definitions: [], labels: [] };
  walk(nodes, (node) => {
    const { type } = node;
    if (type === 'table') found.tables.push(node);
    else if (type === 'label') found.labels.push(node);
    else if (type === 'entity' && node.role === 'definition') found.definitions.push(node);
  });
  return found;
}
