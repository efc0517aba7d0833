import type { Entity, Node, Table } from '../base/tree/nodes.js';
import { cellsOf, findAll, isBlank, oneLine, some, text, withoutParagraphs } from '../base/tree/walk.js';

function definitionsIn(node: Node | undefined): Entity[] {
  return findAll(node ? [node] : [], 'entity').filter((entity) => entity.role === 'definition');
}

/**
 * Finds the rows of the form `name : signature`, and marks a table that has them as one of signatures.
 * In a table of ML declarations, the signature is the whole row.
 */
export function readSignatures(table: Table): Map<Entity, Node[]> {
  const signatures = new Map<Entity, Node[]>();
  for (const row of table.children) {
    const cells = cellsOf(row);
    const [first, separator, ...rest] = cells;
    const isDeclaration = separator !== undefined && oneLine([separator]) === ':';
    const parts = isDeclaration ? rest : table.role === 'signatures' ? cells : [];
    const signature = parts
      .filter((cell) => !isBlank([cell]))
      .flatMap((cell, index) => [...(index > 0 ? [text(' ')] : []), ...withoutParagraphs(cell.children)]);
    if (signature.length > 0) for (const entity of definitionsIn(first)) signatures.set(entity, signature);
  }
  if (signatures.size === 0) return readProductions(table);
  const isRuled = some(table.children, (cell) => cell.type === 'tableCell' && Boolean(cell.rules?.length));
  if (table.role !== 'equations' && !isRuled) table.role = 'signatures';
  return signatures;
}

/** In a grammar, the rows `name = …` and those that go on from them say what a name stands for. */
function readProductions(table: Table): Map<Entity, Node[]> {
  const productions = new Map<Entity, Node[]>();
  let production: Node[] | undefined;
  for (const row of table.children) {
    const [first, separator, body] = row.type === 'tableRow' ? row.children : [];
    if (first && !isBlank([first])) {
      production = separator && /^(::?=|=|≡)$/.test(oneLine([separator])) ? [] : undefined;
      if (production) for (const entity of definitionsIn(first)) productions.set(entity, production);
    }
    if (!separator || !body) continue;
    for (const cell of [separator, body])
      if (cell.type === 'tableCell') production?.push(...withoutParagraphs(cell.children), text(' '));
  }
  return productions;
}
