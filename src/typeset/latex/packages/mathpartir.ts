import type { Inference, InferencePart } from '../../../base/tree/nodes.js';
import { isControl, splitTokens, type Token, trimTokens } from '../../../read/tex/tokens.js';
import { compose, joinedBy } from '../compose.js';
import { declaredKeys, type Keys } from '../declarations.js';
import { openFormula } from '../formulas.js';
import { openDivision } from '../kernel/displays.js';
import { loadedPackages } from '../kernel/packages.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';
import { inferencePart } from './proof.js';

const LABEL_ROLES: Readonly<Record<string, InferencePart['role']>> = {
  lab: 'above',
  left: 'left',
  right: 'right',
};

const SPACING_KEYS = 'width, narrower, *skip, vdots, sep, flushleft, center, vcenter';

const RULE_KEYS: Keys = {
  honoured: 'lab, Lab, LAB, left, Left, LEFT, right, Right, RIGHT',
  paper: SPACING_KEYS,
};

const isSeparator = (token: Token): boolean => isControl(token, '\\') || isControl(token, 'and');

/** `\\` parts formulas that share a line, and `\\\\` starts a new line. */
function rowsOf(tokens: readonly Token[]): Token[][][] {
  const rows: Token[][][] = [[]];
  for (const piece of splitTokens(tokens, isSeparator).map(trimTokens)) {
    if (piece.length > 0) rows.at(-1)?.push(piece);
    else rows.push([]);
  }
  return rows.filter((row) => row.length > 0);
}

function stacked({ tex }: Typesetter, rows: readonly Token[][][]): Token[] {
  const lines = rows.map((row) => joinedBy(tex, '\\qquad', row));
  if (lines.length < 2) return lines[0] ?? [];
  return compose(tex, '\\begin{array}{c}', joinedBy(tex, '\\\\{}', lines), '\\end{array}');
}

function inferrule(doc: Typesetter): void {
  const { tex } = doc;
  const starred = tex.star();
  const option = tex.optional();
  const labels = starred
    ? declaredKeys(tex, option, { ...RULE_KEYS, owner: '\\inferrule' })
    : new Map(option ? [['lab', option]] : []);
  const [above, below] = [rowsOf(tex.argument()), rowsOf(tex.argument())];
  const premises = above.length > 1 ? [stacked(doc, above)] : (above[0] ?? []);
  const children = [
    ...premises.flatMap((premise) => inferencePart(doc, 'premise', premise)),
    ...inferencePart(doc, 'conclusion', stacked(doc, below)),
  ];
  for (const [key, label] of labels) {
    const role = LABEL_ROLES[key.toLowerCase()];
    if (role) children.push({ type: 'inferencePart', role, children: ruleName(doc, role, label) });
  }
  const rule: Inference = { type: 'inference', line: 'single', children };
  doc.out.embed(rule);
}

function ruleName(doc: Typesetter, role: string, label: readonly Token[]): InferencePart['children'] {
  const macro = role === 'above' ? 'LabTirName' : role === 'left' ? 'LeftTirName' : 'RightTirName';
  return doc.line([...doc.tex.tokens(`\\${macro}{`), ...label, ...doc.tex.tokens('}')]);
}

/** Each formula of a `mathpar` is a box of its own, so that they fill lines as words do. */
function beginEntry(doc: Typesetter): void {
  const { tex, groups } = doc;
  groups.begin('inner', 'mathpar entry');
  const next = (): void => {
    const entry = groups.find('inner', 'mathpar entry');
    if (entry) groups.end(entry);
    if (!doc.out.isVertical) doc.out.text(' \u2003 ');
    beginEntry(doc);
  };
  openFormula(doc);
  doc.out.math('\\displaystyle ', '');
  doc.grid.value = { nextCell: next, nextRow: next };
  tex.assign('and', { kind: 'command', run: next }, false);
}

export function mathpartir(doc: Typesetter): void {
  const { tex } = doc;
  tex.command('inferrule', () => inferrule(doc));
  doc.environment('mathpar mathparpagebreakable', () => {
    tex.optional();
    openDivision(doc, 'center');
    beginEntry(doc);
  });
  tex.macros({
    TirName: '\\textsc{#1}',
    DefTirName: '\\textsc{#1}',
    RefTirName: '\\textsc{#1}',
    LabTirName: '\\TirName{#1}',
    LeftTirName: '\\TirName{#1}',
    RightTirName: '\\TirName{#1}',
    MathparLineskip: '',
  });
  if (!doc.state(loadedPackages).has('proof')) tex.define('infer', tex.meaning('inferrule'));
  paperOnly(tex, { names: 'mprset', takes: ['required'], keys: { paper: SPACING_KEYS } });
}
