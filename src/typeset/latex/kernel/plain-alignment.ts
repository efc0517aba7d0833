import type { Table } from '../../../base/tree/nodes.js';
import { acceptKeyword, readDimension } from '../../../read/tex/quantities.js';
import { Cat, control, isControl, splitTokens, type Token, trimTokens } from '../../../read/tex/tokens.js';
import type { Group } from '../groups.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';
import { Alignment } from './alignment.js';
import { type Column, plainColumn } from './columns.js';

const isRowEnd = (token: Token): boolean => isControl(token, 'cr') || isControl(token, 'crcr');
const isFill = (token: Token): boolean => token.cat === Cat.Control && /^(hfill?|hss)$/.test(token.text);

/** A template such as `\hfil$#$`. */
function templateColumn(template: readonly Token[]): Column {
  const slot = template.findIndex((token) => token.cat === Cat.Parameter);
  const [before, after] = [template.slice(0, Math.max(0, slot)), template.slice(slot + 1)];
  const align = before.some(isFill) ? (after.some(isFill) ? 'center' : 'right') : 'left';
  const solid = (tokens: Token[]): Token[] => tokens.filter((token) => !isFill(token));
  return { ...plainColumn(align), before: solid(before), after: solid(after) };
}

/** The column at each index. An empty template says that those after it repeat. */
function preambleColumns(preamble: readonly Token[]): (index: number) => Column {
  const templates = splitTokens(preamble, (token) => token.cat === Cat.Alignment).map(trimTokens);
  const loop = templates.findIndex((template) => template.length === 0);
  const columns = templates.filter((template) => template.length > 0).map(templateColumn);
  return (index) =>
    columns[index] ??
    (loop < 0 ? undefined : columns[loop + ((index - loop) % (columns.length - loop))]) ??
    plainColumn();
}

/** Plain TeX's `\halign`, and the macros that are built on it. */
export function plainAlignment(doc: Typesetter): void {
  const { tex } = doc;

  /** Looks past what may stand between rows, and takes the closing brace if that comes. */
  function hasRow(alignment: Alignment, group: Group): boolean {
    for (let token = tex.nextExpandedSolid(); token; token = tex.nextExpandedSolid()) {
      if (tex.categoryOf(token) === Cat.EndGroup) break;
      if (isControl(token, 'noalign')) alignment.above(tex.argument());
      else if (!isRowEnd(token) && !isControl(token, 'par')) {
        tex.input.back(token);
        return true;
      }
    }
    doc.groups.end(group);
    return false;
  }

  tex.command('halign ialign', (token) => {
    if (doc.groups.isFull) return doc.groups.refuse(tex.at(token), false);
    if (acceptKeyword(tex, 'to') || acceptKeyword(tex, 'spread')) readDimension(tex);
    const opener = tex.nextExpandedSolid();
    if (opener && tex.categoryOf(opener) !== Cat.BeginGroup) tex.input.back(opener);
    const column = preambleColumns(tex.delimited([control('cr')]));
    const group = doc.groups.begin('brace', '', tex.at(token));
    const table: Table = { type: 'table', role: 'tabular', children: [] };
    doc.out.embed(table);
    return void new Alignment(doc, table, { column, hasRow: (alignment) => hasRow(alignment, group) });
  });

  // These are environments in amsmath, and take an argument in plain TeX.
  for (const name of ['matrix', 'pmatrix', 'cases']) {
    const environment = tex.meaning(name);
    tex.command(name, (token) => {
      const isPlain = doc.groups.innermost?.name !== name && tex.peek()?.cat === Cat.BeginGroup;
      if (isPlain) tex.input.push([...tex.argument(), control(`end${name}`)]);
      if (environment.kind === 'command') environment.run(token);
    });
  }
  tex.macros({
    eqalign: '\\begin{aligned}#1\\end{aligned}',
    displaylines: '\\begin{gathered}#1\\end{gathered}',
    ooalign: '{\\let\\cr\\relax\\let\\crcr\\relax\\let\\hfil\\relax#1}',
  });
  paperOnly(tex, { names: 'hidewidth span' }, { names: 'openup', takes: ['dimension'] });
}
