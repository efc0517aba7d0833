import { REST_OF_ROW } from '../../../base/tree/block.js';
import type { Node, Span, Table, TableCell, TableRow } from '../../../base/tree/nodes.js';
import { oneLine } from '../../../base/tree/walk.js';
import { constantMacro } from '../../../read/tex/meaning.js';
import { braced, characters, control, type Token } from '../../../read/tex/tokens.js';
import type { Labelled } from '../counters.js';
import { formula } from '../formulas.js';
import type { Group } from '../groups.js';
import { holding } from '../held-nodes.js';
import { type Argument, dropArguments } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';
import { Alignment, currentAlignment } from './alignment.js';
import { type Column, plainColumn } from './columns.js';
import { isPosition, optionalIf } from './formula-brackets.js';
import { loadedPackages } from './packages.js';
import { type LabelledThing, labelWatchers, numberLabel } from './references.js';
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
  tag: Node[] | undefined;
  /** `\tag*` has no parentheses. */
  isBare?: boolean;
  /** Whether the counter was stepped at the start of the row, so that `\theequation` is the row's own number. */
  isStepped?: boolean;
}

/** A number that has been given to a row, or to a group of `subequations`. */
export interface EquationNumber {
  /** What stands for the number within the tag. */
  shown: Span;
  /** The tag's cell with the row's labels, unless this is a group. */
  cell: TableCell | undefined;
  labelled: Labelled;
  /** The group that it is a part of. */
  group: EquationNumber | undefined;
}

/** Packages that look at each number as it is given. */
export const equationWatchers = (): ((number: EquationNumber) => void)[] => [];

/** Numbered displays, and the alignments that stand within a formula. */
export function equations(doc: Typesetter): void {
  const { tex, counters, out } = doc;
  counters.create('equation');
  const numbering = doc.scoped<Numbering | undefined>(undefined);

  const group = doc.scoped<EquationNumber | undefined>(undefined);

  function announce(children: Node[], labelled: Labelled, cell?: TableCell): EquationNumber {
    const shown: Span = { type: 'span', role: 'box', children };
    const number = { shown, cell, labelled, group: group.value };
    for (const watch of doc.state(equationWatchers)) watch(number);
    return number;
  }

  /** Numbers the row that has ended, and the labels in it. */
  function fillTag(
    cell: TableCell,
    labelled: Labelled,
    { numbered, tag, isBare, isStepped }: Numbering,
  ): void {
    if (numbered && !tag) {
      if (!isStepped) counters.step('equation');
      const outer = group.value?.labelled.place;
      labelled.place = outer ? [...outer, counters.value('equation')] : counters.placeOf('equation');
    }
    const number = tag ?? doc.line([control('theequation')]);
    for (const node of cell.children) if (node.type === 'label') numberLabel(doc, node, number);
    if (!numbered && !tag) return;
    const { shown } = announce(number, labelled, cell);
    cell.children.push(...(isBare ? [shown] : doc.line([control('tagform@'), holding(doc, shown)])));
  }

  function openDisplay(column: Layout, name: string, numbered: boolean): void {
    /** These give all their rows one number, which stands at the last. */
    const once = name === 'multline' || name === 'equation';
    const isStepped = numbered && (name === 'equation' || name === 'eqnarray');
    const table: Table = { type: 'table', role: 'equations', children: [] };
    const row: Numbering = { numbered, tag: undefined };
    let tagCell: TableCell;
    let labelled: Labelled;
    out.block({ ...formula(doc, 'block'), children: [table] });
    numbering.value = row;
    const beginRow = (): void => {
      if (once && table.children.length > 1) return;
      Object.assign(row, { numbered, tag: undefined, isBare: false, isStepped });
      if (isStepped) counters.step('equation');
      tagCell = { type: 'tableCell', align: 'right', tag: true, children: [] };
      labelled = { counter: 'equation', owner: tagCell };
      counters.labelled.value = labelled;
    };
    const endRow = (ended: TableRow, kept: boolean, isLast: boolean): void => {
      if (once && !isLast) return;
      const isMarked = row.numbered || row.tag !== undefined;
      // LaTeX numbers the empty row after a final `\\` too.
      if (!kept && isMarked && (!once || table.children.length === 0)) table.children.push(ended);
      fillTag(tagCell, labelled, row);
      const home = (table.children.at(-1) as TableRow | undefined)?.children;
      if (tagCell.children.length > 0) home?.push(tagCell);
    };
    new Alignment(doc, table, { column, math: 'display', beginRow, endRow });
  }

  const displays: Record<string, readonly [Layout, takes: readonly Argument[]]> = {
    equation: [centred, []],
    gather: [centred, []],
    multline: [centred, []],
    eqnarray: [relation, []],
    align: [pairs(doc), []],
    flalign: [pairs(doc), []],
    alignat: [pairs(doc), ['required']],
    xalignat: [pairs(doc), ['required']],
    xxalignat: [pairs(doc), ['required']],
  };
  for (const [name, [layout, takes]] of Object.entries(displays)) {
    tableEnvironment(doc, `${name} ${name}*`, (used) => {
      dropArguments(tex, used, takes);
      openDisplay(layout, name, used === name);
    });
    doc.keptEnvironments.add(`${name}#0`);
  }

  const inner: Record<string, readonly [Layout, takes: readonly Argument[]]> = {
    'aligned split': [pairs(doc), ['optional']],
    alignedat: [pairs(doc), ['optional', 'required']],
    gathered: [centred, ['optional']],
    multlined: [centred, ['optional', 'optional']],
    subarray: [centred, ['required']],
    'cases dcases rcases': [left, []],
    'matrix pmatrix bmatrix Bmatrix vmatrix Vmatrix smallmatrix': [centred, []],
  };
  for (const [names, [column, takes]] of Object.entries(inner)) {
    tableEnvironment(doc, names, (name) => {
      if (/^(aligned|split|gathered)$/.test(name)) optionalIf(tex, isPosition);
      else dropArguments(tex, name, takes);
      const table: Table = {
        type: 'table',
        role: 'array',
        children: [],
        ...(takes.length > 0 ? {} : { environment: name }),
      };
      out.embed(table);
      new Alignment(doc, table, { column, math: takes.length > 0 ? 'display' : 'text' });
    });
  }
  tex.macros({ substack: '\\begin{smallmatrix}#1\\end{smallmatrix}' });

  function dropNumber(): void {
    const row = numbering.value;
    if (row?.numbered && row.isStepped) counters.set('equation', counters.value('equation') - 1);
    if (row) row.numbered = false;
  }
  tex.command('notag', dropNumber);
  tex.command('nonumber', () => {
    // It takes amsmath to leave the environment `equation` without a number.
    const hasAmsmath = ['amsmath', 'mathtools'].some((name) => doc.state(loadedPackages).has(name));
    if (hasAmsmath || !doc.groups.find('inner', 'equation')) dropNumber();
  });

  /** The labels that each formula has so far. In `\[ … \]`, a `\tag` may come after them. */
  const formulaLabels = new WeakMap<Group, Set<LabelledThing>>();
  doc.state(labelWatchers).push((thing) => {
    const formula = doc.groups.find('math');
    if (formula) formulaLabels.set(formula, (formulaLabels.get(formula) ?? new Set()).add(thing));
  });
  function tagEarlierLabels(tag: readonly Token[]): void {
    const formula = doc.groups.find('math');
    for (const thing of (formula && formulaLabels.get(formula)) ?? []) {
      const { label, labelled } = thing;
      if (labelled.owner) {
        labelled.owner.children = labelled.owner.children.filter((node) => node !== label);
        out.inline(label);
      }
      label.counter = 'equation';
      thing.labelled = counters.labelled.value;
      numberLabel(doc, label, doc.line(tag));
      for (const watch of doc.state(labelWatchers)) watch(thing, undefined);
    }
  }
  tex.command('tag', () => {
    const isBare = tex.star();
    const tokens = tex.argument();
    dropNumber();
    if (numbering.value) Object.assign(numbering.value, { tag: doc.line(tokens), isBare });
    else {
      tex.assign('@currentlabel', constantMacro(tokens), false);
      counters.labelled.value = { counter: 'equation', owner: undefined };
      tagEarlierLabels(tokens);
      const shown = isBare ? tokens : [control('tagform@'), ...braced(tokens)];
      tex.input.push([...tex.tokens('\\qquad\\text'), ...braced(shown)]);
    }
  });
  tex.macros({ eqno: '\\qquad', leqno: '\\qquad', shoveleft: '#1', shoveright: '#1' });
  tex.command('intertext shortintertext', () => {
    const content = [...tex.argument(), ...tex.tokens('\\notag\\\\')];
    const alignment = doc.state(currentAlignment).value;
    if (alignment?.rowHasContent) alignment.nextRow();
    alignment?.span(REST_OF_ROW, { ...plainColumn(), wraps: true }, content);
  });
  counters.create('parentequation');
  doc.environment('subequations', () => {
    counters.stepAndLabel('equation');
    const parent = counters.value('equation');
    const number = doc.line([control('theequation')]);
    group.value = announce(number, counters.labelled.value);
    tex.assign('theparentequation', constantMacro(characters(oneLine(number))), false);
    tex.assign('theequation', constantMacro(tex.tokens('\\theparentequation\\alph{equation}')), false);
    counters.set('parentequation', parent);
    counters.set('equation', 0);
    tex.scope.onLeave(() => counters.set('equation', parent));
  });
  tex.macros({ 'tagform@': '(#1)', 'maketag@@@': '#1', '@@italiccorr': '' });
}
