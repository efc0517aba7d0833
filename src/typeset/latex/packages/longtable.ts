import type { Caption, Node, Table } from '../../../base/tree/nodes.js';
import { findAll, isBlank } from '../../../base/tree/walk.js';
import { newRegisters } from '../../../read/tex/registers.js';
import { currentAlignment } from '../kernel/alignment.js';
import { captionLabel, openFloat } from '../kernel/floats.js';
import { openTable } from '../kernel/tables.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';

interface LongTable {
  table: Table;
  /** The rows before `\endhead` and its like, by the name of that command. */
  parts: Map<string, Node[]>;
  /** Each caption, by the row that it was written in. */
  captions: Map<Node | undefined, Caption>;
  siblings: Node[];
}

/** A web page needs only the first head and the last foot. */
function assemble({ table, parts, captions, siblings }: LongTable): void {
  const head = parts.get('endfirsthead') ?? parts.get('endhead') ?? [];
  const foot = parts.get('endlastfoot') ?? parts.get('endfoot') ?? [];
  const rows = [...head, ...table.children, ...foot];
  siblings.unshift(...rows.flatMap((row) => captions.get(row) ?? []));
  table.children = rows.filter((row) => !captions.has(row) || !isBlank([row]));
}

export function longtable(doc: Typesetter): void {
  const { tex } = doc;
  const open: LongTable[] = [];
  const alignment = doc.state(currentAlignment);

  function begin(name: string): void {
    tex.optional();
    const float = openFloat(doc, 'table');
    if (name === 'longtable') doc.counters.stepAndLabel('table', float.node);
    openTable(doc, 'tabular', tex.argument());
    const [table] = findAll(float.node.children, 'table');
    if (!table) return;
    const captions: LongTable['captions'] = new Map();
    open.push({ table, parts: new Map(), captions, siblings: float.node.children });
    float.caption = () => {
      const label = tex.star() ? '' : captionLabel(doc, 'table');
      tex.optional();
      const caption: Caption = { type: 'caption', kind: 'table', label, children: [] };
      captions.set(table.children.at(-1), doc.fill(caption, 'line', tex.argument()));
    };
  }

  doc.environment('longtable longtable*', begin, () => {
    alignment.value?.finish();
    const ended = open.pop();
    if (ended) assemble(ended);
  });
  tex.command('endfirsthead endhead endfoot endlastfoot', ({ text: name }) => {
    const long = open.at(-1);
    if (!long) return;
    if (!isBlank(long.table.children.slice(-1))) alignment.value?.nextRow();
    long.parts.set(name, long.table.children.splice(0, long.table.children.length - 1));
  });
  newRegisters(tex, 'glue', 'LTleft LTright LTpre LTpost LTcapwidth');
  doc.counters.create('LTchunksize');
  paperOnly(tex, { names: 'setlongtables' });
}
