import type { Entity, Node, Table } from '../tree/nodes.js';
import { isAnchor, isBlank, oneLine, walk } from '../tree/walk.js';
import { append } from './multimap.js';

/** Old manuals print a hyphen for an underscore, and a formula has a minus sign for either. */
export function looseName(name: string): string {
  return name.replace(/[-−]/g, '_').replace(/′/g, "'");
}

/**
 * Some manuals define entities by empty anchors, and then spell their names in the first column of a table.
 * Moves each such definition onto its name.
 */
export function adoptSpelledNames(nodes: readonly Node[]): void {
  let waiting: Entity[] = [];
  walk(nodes, (node) => {
    if (node.type === 'entity' && node.role === 'definition' && isAnchor(node)) waiting.push(node);
    else if (waiting.length === 0) return;
    else if (node.type === 'table') adopt(node, waiting.splice(0));
    else if (node.type === 'text' && !isBlank([node])) waiting = [];
  });
}

function adopt(table: Table, anchors: readonly Entity[]): void {
  const byName = new Map<string, Entity[]>();
  for (const anchor of anchors) append(byName, looseName(anchor.name), anchor);
  for (const row of table.children) {
    const cell = row.type === 'tableRow' ? row.children[0] : undefined;
    if (cell?.type !== 'tableCell') continue;
    // Stars mark an improper command, and are no part of its name.
    const name = looseName(oneLine([cell]).replace(/\s/g, '')).replace(/(?<=.)\^?[*∗]{1,3}$/, '');
    const anchor = byName.get(name)?.shift();
    if (!anchor) continue;
    const children = cell.children.flatMap((node) => (node.type === 'paragraph' ? node.children : [node]));
    cell.children = [{ ...anchor, children }];
    anchor.role = 'mention';
  }
}
