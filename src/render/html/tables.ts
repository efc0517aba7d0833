import { REST_OF_ROW } from '../../base/tree/block.js';
import type { Node, TableCell, TableRow } from '../../base/tree/nodes.js';
import { cellsOf, isBlank, oneLine } from '../../base/tree/walk.js';
import { unwrapped } from './blocks.js';
import { classed, element } from './hast.js';
import type { Handlers } from './renderer.js';

const spanOf = (cells: readonly TableCell[]): number =>
  cells.reduce((sum, cell) => sum + (cell.tag ? 0 : (cell.columns ?? 1)), 0);

/** Short rows are filled up, so that rules run the whole width and equation numbers line up. */
function evened(rows: readonly Node[]): Node[] {
  const isOpenEnded = (cell: TableCell): boolean => cell.columns === REST_OF_ROW;
  const narrowed = (row: Node): TableCell[] =>
    cellsOf(row).map((cell) => (isOpenEnded(cell) ? { ...cell, columns: 1 } : cell));
  // How many columns of each row are taken by cells from above.
  const covered = rows.map(() => 0);
  for (const [index, row] of rows.entries()) {
    for (const { rows: height = 1, columns = 1 } of cellsOf(row)) {
      for (let below = index + 1; below < Math.min(index + height, rows.length); below++)
        covered[below] = (covered[below] ?? 0) + columns;
    }
  }
  const spans = rows.map((row, index) => spanOf(narrowed(row)) + (covered[index] ?? 0));
  const width = spans.reduce((widest, span) => Math.max(widest, span), 0);
  return rows.map((row, index) => {
    const spare = width - (spans[index] ?? 0);
    const cells = cellsOf(row).map((cell) => (isOpenEnded(cell) ? { ...cell, columns: 1 + spare } : cell));
    const missing = cellsOf(row).some(isOpenEnded) ? 0 : spare;
    const rules =
      cells.findLast((cell) => !cell.tag)?.rules?.filter((side) => side === 'top' || side === 'bottom') ?? [];
    const filler: TableCell[] =
      missing > 0 ? [{ type: 'tableCell', align: 'left', columns: missing, rules, children: [] }] : [];
    return {
      ...(row as TableRow),
      children: [...cells.filter((cell) => !cell.tag), ...filler, ...cells.filter((cell) => cell.tag)],
    };
  });
}

/** More characters than this do not fit the least width of a cell that wraps. */
const LONG_CELL = 24;

/** The last column wraps on a small screen. Long text there must not be squeezed to a word on each line. */
function withRoomForText(row: Node): Node {
  const cells = cellsOf(row);
  const last = cells.length > 1 ? cells.at(-1) : undefined;
  if (row.type !== 'tableRow' || last?.align !== 'left' || oneLine([last]).length <= LONG_CELL) return row;
  return { ...row, children: cells.with(-1, { ...last, wraps: true }) };
}

export const TABLE_HANDLERS = {
  table({ role, children }, html) {
    const rows = evened(role === 'tabular' ? children.map(withRoomForText) : children);
    const table = classed('table', role, [element('tbody', {}, html.all(rows))]);
    return classed('div', `table-box ${role}`, [table]);
  },
  tableRow: (row, html) =>
    element(
      'tr',
      {
        className: isBlank([row]) ? ['gap'] : undefined,
        style: row.gap ? `--below:${row.gap}em` : undefined,
      },
      html.all(row.children),
    ),
  tableCell({ align, wraps, rules = [], tight = [], tag, columns = 1, rows = 1, children }, html) {
    const looks = [align !== 'left' && align, wraps && 'wraps', tag && 'tag'].filter(
      (name) => typeof name === 'string',
    );
    const classes = new Set([
      ...looks,
      ...rules.map((side) => `rule-${side}`),
      ...tight.map((side) => `tight-${side}`),
    ]);
    const properties = {
      className: classes.size > 0 ? [...classes] : undefined,
      colSpan: columns > 1 ? columns : undefined,
      rowSpan: rows > 1 ? rows : undefined,
    };
    return element('td', properties, unwrapped(children, html));
  },
} satisfies Partial<Handlers>;
