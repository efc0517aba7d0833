import { append } from '../base/source/multimap.js';
import type { Entity, Node, Table } from '../base/tree/nodes.js';
import { findAll, isAnchor, isBlank, oneLine, walk, withoutParagraphs } from '../base/tree/walk.js';
import type { Landmarks } from './landmarks.js';

/** Old manuals print a hyphen for an underscore, and a formula has a minus sign for either. */
export function looseName(name: string): string {
  return name.replace(/[-−]/g, '_').replace(/′/g, "'");
}

/**
 * Some manuals define entities by empty anchors, and then spell their names in the first column of a table.
 * Moves each such definition onto its name.
 */
export function adoptSpelledNames(nodes: readonly Node[]): void {
  const waiting: Entity[] = [];
  /** The section's latest table without anchors of its own, which takes those that no table follows. */
  let earlier: Table | undefined;
  walk(nodes, (node) => {
    if (node.type === 'entity' && node.role === 'definition' && isAnchor(node)) waiting.push(node);
    else if (node.type === 'table') {
      if (waiting.length === 0) earlier = node;
      else moveOntoNames(node, waiting.splice(0));
    } else if (node.type === 'heading' || (waiting.length > 0 && node.type === 'text' && !isBlank([node]))) {
      const anchors = waiting.splice(0);
      const table = earlier;
      if (anchors.length > 0 || node.type === 'heading') earlier = undefined;
      if (table && anchors.length > 0)
        moveOntoNames({ ...table, children: table.children.filter(declaredIn) }, anchors);
    }
  });
}

/** The first cell of a row `name : signature`. */
function declaredIn(row: Node): Node | undefined {
  const [first, separator] = row.type === 'tableRow' ? row.children : [];
  return separator && oneLine([separator]) === ':' ? first : undefined;
}

/** A row of a table of definitions defines its name, even where the author has only mentioned it. */
export function adoptMentionedNames({ tables, definitions }: Landmarks): void {
  const key = ({ kind, name }: Entity): string => `${kind} ${name}`;
  const isDefinition = ({ role }: Entity): boolean => role === 'definition';
  const defined = new Set(definitions.map(key));
  for (const table of tables) {
    const names = findAll(
      table.children.flatMap((row) => declaredIn(row) ?? []),
      'entity',
    );
    if (!names.some(isDefinition)) continue;
    for (const entity of names) if (!defined.has(key(entity))) entity.role = 'definition';
  }
}

function moveOntoNames(table: Table, anchors: readonly Entity[]): void {
  const byName = new Map<string, Entity[]>();
  for (const anchor of anchors) append(byName, looseName(anchor.name), anchor);
  for (const row of table.children) {
    const cell = row.type === 'tableRow' ? row.children[0] : undefined;
    if (cell?.type !== 'tableCell') continue;
    // Stars mark an improper command, and are no part of its name.
    const name = looseName(oneLine([cell]).replace(/\s/g, '')).replace(/(?<=.)\^?[*∗]{1,3}$/, '');
    const anchor = byName.get(name)?.shift();
    if (!anchor) continue;
    const children = withoutParagraphs(cell.children);
    cell.children = [{ ...anchor, children }];
    anchor.role = 'mention';
  }
}
