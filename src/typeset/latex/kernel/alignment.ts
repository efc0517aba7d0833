import { limits } from '../../../base/source/limits.js';
import { REST_OF_ROW } from '../../../base/tree/block.js';
import type { Side, Table, TableCell, TableRow } from '../../../base/tree/nodes.js';
import { isBlank, oneLine } from '../../../base/tree/walk.js';
import type { Scoped } from '../../../read/tex/save-stack.js';
import { control, isControl, type Token } from '../../../read/tex/tokens.js';
import { formula } from '../formulas.js';
import type { Group } from '../groups.js';
import type { Grid, Typesetter } from '../typesetter.js';
import { type Column, plainColumn } from './columns.js';

export interface AlignmentOptions {
  /** The column at each index. */
  column(index: number): Column;
  /** Whether the cells are formulas, and in which style. */
  math?: 'text' | 'display';
  /** Whether another row comes, where the table has no `\end`. If none does, the table is finished. */
  hasRow?(alignment: Alignment): boolean;
  beginRow?(): void;
  /** `kept` is false for the empty row after a final `\\`. */
  endRow?(row: TableRow, kept: boolean, isLast: boolean): void;
}

/** Stands between what a column puts before a cell and the cell's own content. */
export const CELL_CONTENT: Token = control('cell content');

export const currentAlignment = (doc: Typesetter): Scoped<Alignment | undefined> =>
  doc.scoped<Alignment | undefined>(undefined);

/** A table that is being filled, cell by cell. It lasts until `finish`. */
export class Alignment implements Grid {
  readonly #doc: Typesetter;
  readonly #table: Table;
  readonly #options: AlignmentOptions;
  #row: TableRow = { type: 'tableRow', children: [] };
  #cell: TableCell = { type: 'tableCell', align: 'left', children: [] };
  #group: Group | undefined;
  #column: Column = plainColumn();
  #index = 0;
  #isInRow = false;
  /** The text that the column has put into the present cell. */
  #prefix = '';
  /** The counters as they were before that text, which may step one. */
  #countersBefore: readonly (readonly [name: string, value: number])[] = [];
  /** The ranges of columns that have a rule above the present row. */
  #rulesAbove: [number, number][] = [];

  constructor(doc: Typesetter, table: Table, options: AlignmentOptions) {
    this.#doc = doc;
    this.#table = table;
    this.#options = options;
    doc.out.codeVariant.value = undefined;
    doc.state(currentAlignment).value = this;
    this.#beginRow();
  }

  get cell(): TableCell {
    return this.#cell;
  }

  nextCell(): void {
    if (this.#index + 1 >= limits.tableColumns) {
      const message = `A table has more than ${limits.tableColumns} columns`;
      this.#doc.diagnostics.once('error', 'limit-table', message, this.#doc.tex.at());
      this.#doc.out.space();
      return;
    }
    this.#endCell();
    this.#beginCell(this.#options.column(this.#index));
  }

  nextRow(gap?: number): void {
    if (gap) this.#row.gap = gap;
    this.#endRow(true, false);
    this.#beginRow();
  }

  /** Whether the author has written anything in the present row. */
  get rowHasContent(): boolean {
    const { children } = this.#cell;
    const isEmpty = this.#prefix ? oneLine(children) === this.#prefix : isBlank(children);
    return this.#row.children.length > 1 || !isEmpty;
  }

  finish(): void {
    this.#endRow(this.rowHasContent, true);
  }

  beginContent(): void {
    // The column may have opened a formula or a box, which `&` ends too.
    this.#doc.grid.value = this;
    this.#prefix = oneLine(this.#cell.children);
    this.#doc.tex.input.back(this.#doc.tex.nextSolid());
  }

  /** A rule above the present row, over these columns, counted from 1. */
  rule(from = 1, to = Number.POSITIVE_INFINITY): void {
    this.#rulesAbove.push([from - 1, to - 1]);
  }

  /** What `\noalign` puts above the present row: a rule, or a row of text. */
  above(content: readonly Token[]): void {
    if (content.some((token) => isControl(token, 'hrule'))) {
      this.rule();
      return;
    }
    const cell: TableCell = {
      type: 'tableCell',
      align: 'left',
      wraps: true,
      columns: REST_OF_ROW,
      children: [],
    };
    if (isBlank(this.#doc.fill(cell, 'blocks', content).children)) return;
    const rows = this.#table.children;
    rows.splice(rows.length - Number(this.#isInRow), 0, { type: 'tableRow', children: [cell] });
  }

  /** Starts the present cell again, as `\multicolumn` does. */
  span(columns: number, column: Column, content: readonly Token[]): void {
    if (this.#group) this.#doc.groups.end(this.#group, true);
    this.#row.children.pop();
    this.#undoPrefix();
    this.#doc.tex.input.push(content);
    this.#beginCell(column);
    if (columns > 1) this.#cell.columns = Math.min(columns, limits.tableColumns);
  }

  /** TeX looks ahead, and runs no column's text for a cell that turns out to be another or none. */
  #undoPrefix(): void {
    for (const [name, value] of this.#countersBefore) this.#doc.counters.set(name, value);
  }

  #beginRow(): void {
    if (this.#options.hasRow?.(this) === false) {
      this.#drawLastRules('bottom');
      return;
    }
    this.#isInRow = true;
    this.#row = { type: 'tableRow', children: [] };
    this.#table.children.push(this.#row);
    this.#index = 0;
    this.#options.beginRow?.();
    this.#beginCell(this.#options.column(0));
  }

  #endRow(kept: boolean, isLast: boolean): void {
    this.#endCell();
    if (!kept) {
      this.#table.children.pop();
      this.#undoPrefix();
    }
    this.#isInRow = false;
    this.#drawLastRules(kept ? 'top' : 'bottom');
    this.#options.endRow?.(this.#row, kept, isLast);
  }

  #drawLastRules(side: Side): void {
    const row = this.#table.children.at(-1);
    if (row?.type !== 'tableRow') return;
    let index = 0;
    for (const cell of row.children) {
      if (cell.type !== 'tableCell') continue;
      if (this.#rulesAbove.some(([from, to]) => from <= index && index <= to))
        cell.rules = [...(cell.rules ?? []), side];
      index += cell.columns ?? 1;
    }
    this.#rulesAbove = [];
  }

  #beginCell(column: Column): void {
    const doc = this.#doc;
    const { align, wraps, rules, tight } = column;
    this.#column = column;
    this.#cell = { type: 'tableCell', align, wraps, rules, tight, children: [] };
    this.#row.children.push(this.#cell);
    this.#group = doc.groups.begin('inner', 'cell');
    doc.grid.value = this;
    if (this.#options.math && !wraps) {
      doc.enter(this.#cell, 'line');
      doc.openInline(formula(doc, this.#options.math === 'display' ? 'style' : 'none'), 'math');
    } else doc.enter(this.#cell, 'blocks');
    this.#prefix = '';
    const names = column.before.length > 0 ? [...doc.counters.names] : [];
    this.#countersBefore = names.map((name) => [name, doc.counters.value(name)]);
    if (column.before.length > 0) doc.tex.input.push([...column.before, CELL_CONTENT]);
  }

  #endCell(): void {
    const doc = this.#doc;
    const { after } = this.#column;
    if (after.length > 0) doc.out.unskip();
    // The tokens after a cell may close what those before it opened, as in `>{$}c<{$}`.
    if (after.length > 0) doc.tex.nested(() => doc.tex.input.within(after, () => doc.run()));
    if (this.#group) doc.groups.end(this.#group);
    this.#index += this.#cell.columns ?? 1;
  }
}
