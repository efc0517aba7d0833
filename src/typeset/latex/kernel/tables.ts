import type { Table } from '../../../base/tree/nodes.js';
import { simpleMacro } from '../../../read/tex/meaning.js';
import { numberIn } from '../../../read/tex/quantities.js';
import type { Token } from '../../../read/tex/tokens.js';
import { type Argument, dropArguments, paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';
import { Alignment, CELL_CONTENT, currentAlignment } from './alignment.js';
import { columnTypeName, KEEP_SPACE, parseColumns, plainColumn } from './columns.js';

/** Defines an environment that is a table. `begin` reads its arguments and opens the table. */
export function tableEnvironment(doc: Typesetter, names: string, begin: (name: string) => void): void {
  doc.environment(names, begin, () => doc.state(currentAlignment).value?.finish());
}

/** Opens a table whose columns are given as for `tabular`. */
export function openTable(
  doc: Typesetter,
  role: Table['role'],
  specification: readonly Token[],
  math = false,
): void {
  const columns = parseColumns(doc, specification);
  const table: Table = { type: 'table', role, children: [] };
  doc.out.embed(table);
  new Alignment(doc, table, {
    column: (index) => columns[index] ?? plainColumn(),
    ...(math ? { math: 'text' } : {}),
  });
}

/** Defines environments like `tabular`, with the arguments that come before the columns. */
export function tabularEnvironment(doc: Typesetter, names: string, takes: readonly Argument[]): void {
  tableEnvironment(doc, names, (name) => {
    dropArguments(doc.tex, name, takes);
    openTable(doc, 'tabular', doc.tex.argument());
  });
}

export function tables(doc: Typesetter): void {
  const { tex } = doc;
  const alignment = doc.state(currentAlignment);
  tabularEnvironment(doc, 'tabular', ['optional']);
  tabularEnvironment(doc, 'tabular*', ['required', 'optional']);
  tableEnvironment(doc, 'array', () => {
    tex.optional();
    openTable(doc, 'array', tex.argument(), true);
  });

  tex.defineOne(KEEP_SPACE.text, {
    kind: 'command',
    run() {
      if (!doc.inMath) doc.out.embed({ type: 'span', role: 'box', children: [] });
    },
  });
  tex.defineOne(CELL_CONTENT.text, { kind: 'command', run: () => alignment.value?.beginContent() });
  tex.command('hline', () => alignment.value?.rule());
  tex.command('cline', () => {
    const [from = 1, to = from] = tex.stringArgument().split('-').map(Number);
    alignment.value?.rule(from, to);
  });
  tex.command('multicolumn', () => {
    const columns = numberIn(tex, tex.argument());
    const [column = plainColumn()] = parseColumns(doc, tex.argument());
    const content = tex.argument();
    if (alignment.value) alignment.value.span(columns, column, content);
    else tex.input.push(content);
  });
  tex.command('newcolumntype', () => {
    const letter = tex.argument()[0]?.text ?? '';
    const count = Number(tex.optionalString()) || 0;
    tex.assign(columnTypeName(letter), simpleMacro(tex.argument(), count));
  });
  tex.command('noalign', () => alignment.value?.above(tex.argument()));
  tex.command('omit', () => alignment.value?.span(1, plainColumn(), []));
  tex.command('multispan', () => alignment.value?.span(numberIn(tex, tex.argument()), plainColumn(), []));
  paperOnly(tex, { names: 'extracolsep', takes: ['required'] }, { names: 'vline' });
  tex.lock('hline cline multicolumn');
}
