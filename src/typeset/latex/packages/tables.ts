import type { Table, TableCell } from '../../../base/tree/nodes.js';
import { findAll, isBlank } from '../../../base/tree/walk.js';
import { acceptKeyword, numberIn, readDimension } from '../../../read/tex/quantities.js';
import { newRegisters } from '../../../read/tex/registers.js';
import { braced, control, isCharacter, type Token } from '../../../read/tex/tokens.js';
import { currentAlignment } from '../kernel/alignment.js';
import { openList } from '../kernel/lists.js';
import { openTable, tableEnvironment, tabularEnvironment } from '../kernel/tables.js';
import { type Argument, dropArguments, paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';

export function booktabs({ tex }: Typesetter): void {
  const rules: Record<string, readonly Argument[]> = {
    'toprule midrule bottomrule': ['optional'],
    specialrule: ['required', 'required', 'required'],
    cmidrule: ['optional', 'parenthesised'],
  };
  for (const [names, takes] of Object.entries(rules)) {
    tex.command(names, ({ text: name }) => {
      dropArguments(tex, name, takes);
      tex.input.back(control(names === 'cmidrule' ? 'cline' : 'hline'));
    });
  }
  const widths = 'heavyrulewidth lightrulewidth cmidrulewidth cmidrulekern defaultaddspace';
  newRegisters(tex, 'dimension', `${widths} aboverulesep belowrulesep abovetopsep belowbottomsep`);
  paperOnly(tex, { names: 'addlinespace', takes: ['optional'] }, { names: 'morecmidrules' });
}

export function tabularx(doc: Typesetter): void {
  tabularEnvironment(doc, 'tabularx tabulary', ['required', 'optional']);
  doc.tex.macros({ tabularxcolumn: 'p{#1}' });
}

export function makecell({ tex }: Typesetter): void {
  tex.command('makecell thead', () => {
    tex.star();
    const align = /[lr]/.exec(tex.optionalString() ?? '')?.[0] ?? 'c';
    const begin = tex.tokens(`\\begin{tabular}{@{}${align}@{}}`);
    tex.input.push([...begin, ...tex.argument(), ...tex.tokens('\\end{tabular}')]);
  });
  tex.macros({ 'multirowcell#1': '\\makecell', 'Xhline#1': '\\hline', theadfont: '' });
}

export function threeparttable(doc: Typesetter): void {
  doc.environment('threeparttable', () => void doc.tex.optional());
  doc.environment('tablenotes', () => {
    // Its option only shapes paper, and is none of a list's.
    doc.tex.optional();
    openList(doc, 'description');
  });
  doc.tex.macros({ tnote: '\\textsuperscript{#1}' });
}

/** LaTeX writes empty cells below one that spans rows, and HTML has none. The span ends before a cell with content. */
function spanRows(table: Table, wanted: ReadonlyMap<TableCell, number>): void {
  const rows = table.children.filter((row) => row.type === 'tableRow');
  const grid = rows.map(({ children }) =>
    children.flatMap((cell) =>
      cell.type === 'tableCell' ? [cell, ...Array<undefined>((cell.columns ?? 1) - 1)] : [],
    ),
  );
  const covered = new Set<unknown>();
  for (const [top, cells] of grid.entries()) {
    for (const [column, cell] of cells.entries()) {
      for (let count = 1; cell && count < (wanted.get(cell) ?? 0); count++) {
        const below = grid[top + count]?.[column];
        if (!below || below.columns !== cell.columns || !isBlank(below.children)) break;
        cell.children.push(...below.children);
        if (below.rules?.includes('bottom')) cell.rules = [...(cell.rules ?? []), 'bottom'];
        covered.add(below);
        cell.rows = count + 1;
      }
    }
  }
  for (const row of rows) row.children = row.children.filter((cell) => !covered.has(cell));
}

export function multirow(doc: Typesetter): void {
  const { tex } = doc;
  const wanted = new Map<TableCell, number>();
  tex.command('multirow', () => {
    tex.optional();
    const rows = numberIn(tex, tex.argument());
    dropArguments(tex, 'multirow', ['optional', 'required', 'optional']);
    const cell = doc.state(currentAlignment).value?.cell;
    if (cell) wanted.set(cell, rows);
    tex.input.push([control('mbox'), ...braced(tex.argument())]);
  });
  doc.atEnd.push(() => {
    for (const table of findAll([doc.out.root], 'table')) spanRows(table, wanted);
  });
}

/** Its `X[2,c]` columns wrap like those of tabularx. */
export function tabu(doc: Typesetter): void {
  const { tex } = doc;
  tableEnvironment(doc, 'tabu longtabu', () => {
    if (acceptKeyword(tex, 'to') || acceptKeyword(tex, 'spread')) readDimension(tex);
    tex.optional();
    const columns: Token[] = [];
    tex.input.within(tex.argument(), () => {
      for (let token = tex.input.next(); token; token = tex.input.next()) {
        const align = isCharacter(token, 'X') ? /[cr]/.exec(tex.optionalString() ?? '')?.[0] : undefined;
        columns.push(align ? { ...token, text: align.toUpperCase() } : token);
      }
    });
    openTable(doc, 'tabular', columns);
  });
  newRegisters(tex, 'dimension', 'tabulinesep extrarowsep');
  paperOnly(tex, { names: 'rowfont', takes: ['optional', 'required'] });
}

export function pbox({ tex }: Typesetter): void {
  tex.command('pbox', () => {
    dropArguments(tex, 'pbox', ['optional', 'optional', 'optional', 'required']);
    tex.input.back(control('shortstack'));
  });
}
