import { REST_OF_ROW } from '../../../base/tree/block.js';
import type { Table, TableCell, TableRow } from '../../../base/tree/nodes.js';
import { plainText, walk } from '../../../base/tree/walk.js';
import { control } from '../../../read/tex/tokens.js';
import type { Typesetter } from '../typesetter.js';
import { Alignment } from './alignment.js';
import { type Column, plainColumn } from './columns.js';
import { tableEnvironment } from './tables.js';

const column = (): Column => ({ ...plainColumn(), tight: ['left'] });

/** Room for the cell's content, at half an em a character. */
function emptied(cell: TableCell): TableCell {
  let width = plainText(cell.children).trim().length / 2;
  walk(cell.children, (node) => {
    if (node.type === 'space' && node.width !== 'fill') width += node.width;
  });
  return { ...cell, children: [{ type: 'space', width }] };
}

/** `tabbing`, as a table with a column for each tab stop. */
export function tabbing(doc: Typesetter): void {
  const { tex, out } = doc;

  tableEnvironment(doc, 'tabbing', () => {
    const table: Table = { type: 'table', role: 'tabular', children: [] };
    let margin = 0;
    let killed = false;
    const local = (name: string, run: () => void): void => tex.assign(name, { kind: 'command', run }, false);
    const endRow = (row: TableRow): void => {
      const cells = row.children.filter((cell) => cell.type === 'tableCell');
      const last = cells.at(-1);
      // Text runs on past the stops that it does not ask for.
      if (killed) row.children = cells.map(emptied);
      else if (last) last.columns = REST_OF_ROW;
      killed = false;
    };
    const beginRow = (): void => tex.input.push(Array.from({ length: margin }, () => control('>')));

    for (const accent of "='`") tex.assign(`a${accent}`, tex.meaning(accent), false);
    local('a', () => tex.input.back(control(`a${tex.input.next()?.text}`)));
    for (const name of '=>') local(name, () => doc.grid.value?.nextCell());
    local('+', () => void margin++);
    local('-', () => {
      margin = Math.max(0, margin - 1);
    });
    local("'", () => out.space());
    local('`', () => tex.input.back(control('hfill')));
    for (const name of ['<', 'pushtabs', 'poptabs']) local(name, () => {});
    local('kill', () => {
      killed = true;
      doc.grid.value?.nextRow();
    });

    out.endParagraph();
    tex.scope.onLeave(() => out.endParagraph());
    out.embed(table);
    new Alignment(doc, table, { column, beginRow, endRow });
  });
}
