import { limits } from '../../../base/source/limits.js';
import type { Side, TableCell } from '../../../base/tree/nodes.js';
import { numberIn } from '../../../read/tex/quantities.js';
import { Cat, control, type Token } from '../../../read/tex/tokens.js';
import type { Typesetter } from '../typesetter.js';

export interface Column {
  align: TableCell['align'];
  wraps: boolean;
  rules: Side[];
  tight: Side[];
  /** What goes around the cell's own content. */
  before: Token[];
  after: Token[];
}

/** Keeps the space next to it from being trimmed off the cell. */
export const KEEP_SPACE: Token = control('keep space');

const ALIGNS: Readonly<Record<string, TableCell['align']>> = { l: 'left', c: 'center', r: 'right' };

export function plainColumn(align: TableCell['align'] = 'left'): Column {
  return { align, wraps: false, rules: [], tight: [], before: [], after: [] };
}

/** The macro under which `\newcolumntype` keeps a column type. */
export function columnTypeName(letter: string): string {
  return `column type ${letter}`;
}

/** Reads a specification such as `l@{\quad}|p{3cm}`. */
export function parseColumns(doc: Typesetter, specification: readonly Token[]): Column[] {
  const { tex } = doc;
  const columns: Column[] = [];
  let next = plainColumn();
  /** What `@{…}` puts before the next column. */
  let between: Token[] = [];
  const add = (align: TableCell['align'], wraps: boolean): void => {
    const last = columns.at(-1);
    // It goes to the side where it lines up from row to row.
    if (last && (last.align === 'right' || align !== 'left' || wraps)) last.after.push(...between);
    else next.before.unshift(...between);
    between = [];
    columns.push({ ...next, align, wraps });
    next = plainColumn();
  };

  function read(token: Token): void {
    const letter = token.text;
    const last = columns.at(-1);
    if (tex.isDefined(columnTypeName(letter))) tex.input.back(control(columnTypeName(letter)));
    else if (ALIGNS[letter]) add(ALIGNS[letter], false);
    else if (/^[pmb]$/.test(letter)) add('left', tex.argument().length > 0);
    else if (/^[XLCRJ]$/.test(letter)) add(ALIGNS[letter.toLowerCase()] ?? 'left', true);
    else if (letter === '|' || letter === ':') {
      (last ?? next).rules.push(last ? 'right' : 'left');
      // `@{…}` takes the space on its own side of a rule only.
      next.tight = [];
    } else if (letter === '>') next.before.unshift(...tex.argument());
    else if (letter === '<') last?.after.unshift(...tex.argument());
    else if (letter === '@' || letter === '!') {
      const material = tex.argument();
      if (material.length > 0) between.push(KEEP_SPACE, ...material, KEEP_SPACE);
      if (letter === '!') return;
      if (!last?.rules.includes('right')) last?.tight.push('right');
      next.tight.push('left');
    } else if (letter === '*') {
      const times = Math.min(numberIn(tex, tex.argument()), limits.tableColumns + 1);
      const repeated = tex.argument();
      tex.spend(token, times * repeated.length);
      for (let count = 0; count < times; count++) tex.input.push(repeated);
    } else if (token.cat === Cat.Letter) {
      doc.diagnostics.unsupported('column', `Unknown column type ${letter}`, tex.at(token));
      add('left', false);
    }
  }

  tex.input.within(specification, () => {
    for (let token = tex.nextExpandedSolid(); token; token = tex.nextExpandedSolid()) {
      if (columns.length >= limits.tableColumns) {
        doc.diagnostics.error(
          'limit-table',
          `A table has more than ${limits.tableColumns} columns`,
          tex.at(),
        );
        break;
      }
      read(token);
    }
  });
  columns.at(-1)?.after.push(...between);
  return columns;
}
