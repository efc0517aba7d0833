import { REST_OF_ROW } from '../../../base/tree/block.js';
import type { Table, TableCell, TableRow } from '../../../base/tree/nodes.js';
import { text } from '../../../base/tree/walk.js';
import { constantMacro } from '../../../read/tex/meaning.js';
import { braced, characters } from '../../../read/tex/tokens.js';
import { formula } from '../formulas.js';
import { skipArguments } from '../ignore.js';
import type { Typesetter } from '../typesetter.js';
import { Alignment, currentAlignment } from './alignment.js';
import { type Column, plainColumn } from './columns.js';
import { tableEnvironment } from './tables.js';

type Layout = (index: number) => Column;

const centred: Layout = () => plainColumn('center');
const left: Layout = () => plainColumn('left');
const relation: Layout = (index) => plainColumn((['right', 'center'] as const)[index] ?? 'left');
/** Pairs of columns that meet at a relation, whose space the empty group keeps. */
const pairs =
  (doc: Typesetter): Layout =>
  (index) =>
    index % 2 === 0
      ? { ...plainColumn('right'), tight: ['right'] }
      : { ...plainColumn('left'), tight: ['left'], before: doc.tex.tokens('{}') };

/** The number of the row that is being read. */
interface Numbering {
  numbered: boolean;
  tag: string | undefined;
  /** `\tag*` has no parentheses. */
  isBare?: boolean;
}

/** Numbered displays, and the alignments that stand within a formula. */
export function equations(doc: Typesetter): void {
  const { tex, counters, out } = doc;
  counters.create('equation');
  const numbering = doc.scoped<Numbering | undefined>(undefined);

  /** `once` gives all the rows one number, which stands at the last. */
  function openDisplay(column: Layout, numbered: boolean, once: boolean): void {
    const table: Table = { type: 'table', role: 'equations', children: [] };
    const row: Numbering = { numbered, tag: undefined };
    let tagCell: TableCell;
    out.block({ ...formula(doc, 'block'), children: [table] });
    numbering.value = row;
    const beginRow = (): void => {
      if (once && table.children.length > 1) return;
      Object.assign(row, { numbered, tag: undefined, isBare: false });
      tagCell = { type: 'tableCell', align: 'right', tag: true, children: [] };
      counters.labelled.value = { counter: 'equation', owner: tagCell };
    };
    const endRow = (ended: TableRow, kept: boolean, isLast: boolean): void => {
      if (once && !isLast) return;
      const isMarked = row.numbered || row.tag !== undefined;
      // LaTeX numbers the empty row after a final `\\` too.
      if (!kept && isMarked && (!once || table.children.length === 0)) table.children.push(ended);
      if (row.numbered && row.tag === undefined) counters.step('equation');
      const number = row.tag ?? doc.plain('theequation');
      for (const node of tagCell.children) if (node.type === 'label') node.number = number;
      if (isMarked) tagCell.children.push(text(row.isBare ? number : `(${number})`));
      const home = (table.children.at(-1) as TableRow | undefined)?.children;
      if (tagCell.children.length > 0) home?.push(tagCell);
    };
    new Alignment(doc, table, { column, math: 'display', beginRow, endRow });
  }

  const displays: Record<string, readonly [Layout, signature: string]> = {
    equation: [centred, ''],
    gather: [centred, ''],
    multline: [centred, ''],
    eqnarray: [relation, ''],
    align: [pairs(doc), ''],
    flalign: [pairs(doc), ''],
    alignat: [pairs(doc), 'm'],
    xalignat: [pairs(doc), 'm'],
    xxalignat: [pairs(doc), 'm'],
  };
  for (const [name, [layout, signature]] of Object.entries(displays)) {
    tableEnvironment(doc, `${name} ${name}*`, (used) => {
      skipArguments(tex, signature);
      openDisplay(layout, used === name, name === 'multline' || name === 'equation');
    });
    doc.keptEnvironments.add(`${name}#0`);
  }

  const inner: Record<string, readonly [Layout, signature: string]> = {
    'aligned split': [pairs(doc), 'o'],
    alignedat: [pairs(doc), 'om'],
    gathered: [centred, 'o'],
    multlined: [centred, 'oo'],
    subarray: [centred, 'm'],
    'cases dcases rcases': [left, ''],
    'matrix pmatrix bmatrix Bmatrix vmatrix Vmatrix smallmatrix': [centred, ''],
  };
  for (const [names, [column, signature]] of Object.entries(inner)) {
    tableEnvironment(doc, names, (name) => {
      skipArguments(tex, signature);
      const table: Table = {
        type: 'table',
        role: 'array',
        children: [],
        ...(signature ? {} : { environment: name }),
      };
      out.embed(table);
      new Alignment(doc, table, { column, math: signature ? 'display' : 'text' });
    });
  }
  tex.macros({ substack: '\\begin{smallmatrix}#1\\end{smallmatrix}' });

  tex.command('nonumber notag', () => {
    if (numbering.value) numbering.value.numbered = false;
  });
  tex.command('tag', () => {
    const isBare = tex.star();
    const tokens = tex.argument();
    if (numbering.value) Object.assign(numbering.value, { tag: doc.plain(tokens), isBare });
    else {
      tex.assign('@currentlabel', constantMacro(tokens), false);
      const shown = isBare ? tokens : [...characters('('), ...tokens, ...characters(')')];
      tex.input.push([...tex.tokens('\\qquad\\text'), ...braced(shown)]);
    }
  });
  tex.macros({ eqno: '\\qquad', leqno: '\\qquad', shoveleft: '#1', shoveright: '#1' });
  tex.command('intertext shortintertext', () => {
    const content = [...tex.argument(), ...tex.tokens('\\nonumber\\\\')];
    doc.state(currentAlignment).value?.span(REST_OF_ROW, { ...plainColumn(), wraps: true }, content);
  });
  doc.environment('subequations', () => {
    counters.stepAndLabel('equation');
    const parent = counters.value('equation');
    tex.assign(
      'theequation',
      constantMacro(tex.tokens(`${doc.plain('theequation')}\\alph{equation}`)),
      false,
    );
    counters.set('equation', 0);
    tex.scope.onLeave(() => counters.set('equation', parent));
  });
}
