import type { Diagnostics } from '../base/source/diagnostics.js';
import type { Node, Table } from '../base/tree/nodes.js';
import { cellsOf, findAll, oneLine } from '../base/tree/walk.js';

const isColon = (cell: Node | undefined): boolean => cell !== undefined && oneLine([cell]) === ':';

/** Reports rows `name & : & signature` whose signature runs on into the name of the next row. */
export function checkRowEnds(tables: readonly Table[], diagnostics: Diagnostics): void {
  for (const row of tables.flatMap((table) => table.children)) {
    const cells = cellsOf(row);
    if (cells.length < 4 || !isColon(cells[1])) continue;
    for (const [index, cell] of cells.entries()) {
      const entity = index > 1 && isColon(cells[index + 1]) ? findAll([cell], 'entity').at(-1) : undefined;
      // A name that has a cell to itself starts a second column of entries.
      if (entity?.role !== 'definition' || oneLine([cell]) === oneLine([entity])) continue;
      const message = `The row that defines ${entity.name} runs on from the row before it`;
      diagnostics.warn('missing-row-end', message, entity.at, 'End the row before it with \\\\');
    }
  }
}
