import type { Node, Table } from '../../base/tree/nodes.js';
import { findAll, isAnchor, isParent, oneLine } from '../../base/tree/walk.js';
import { layOutImage } from './image-layout.js';

/** A stretch of a formula for KaTeX. Its `islands` are our own nodes, which stand at `\htmlClass{island-N}`. */
export interface FormulaRun {
  source: string;
  text: string;
  islands: Node[];
}

/**
 * Parts a formula at the nodes that stand at its top level, so that they stay ordinary HTML: links work, and tables
 * and lines wrap. A node under a fraction, an accent or a script has to go through KaTeX.
 */
export function partFormula(children: readonly Node[]): (FormulaRun | Node)[] {
  const parts: (FormulaRun | Node)[] = [];
  let run: FormulaRun = { source: '', text: '', islands: [] };
  let depth = 0;
  const nodes = withoutIdleBraces(children);
  const isWhole = nodes.some(
    (node) => node.type === 'mathSource' && /\\(over|atop|choose|color) /.test(node.value),
  );
  for (const node of nodes) {
    if (node.type === 'mathSource') {
      run.source += node.value;
      run.text += node.text;
      for (const [mark] of node.value.matchAll(/\\(?:left|right) |\\.|[{}]/g)) {
        depth += mark === '{' || mark === '\\left ' ? 1 : mark === '}' || mark === '\\right ' ? -1 : 0;
      }
    } else if (isAnchor(node) || node.type === 'footnote') parts.push(node);
    else if (
      isWhole ||
      depth > 0 ||
      /[_^]$/.test(run.source.replace(/\\[_^]$/, '')) ||
      (node.type === 'table' && node.environment)
    ) {
      run.source += nested(node, run);
    } else {
      parts.push(run, node);
      run = { source: '', text: '', islands: [] };
    }
  }
  return [...parts, run].filter((part) => 'type' in part || part.source.trim());
}

/** Macros leave many a `{node}` behind, whose braces mean nothing unless they are an argument. */
function withoutIdleBraces(children: readonly Node[]): Node[] {
  const nodes = [...children];
  for (let index = 1; index < nodes.length - 1; index++) {
    for (;;) {
      const [before, after] = [nodes[index - 1], nodes[index + 1]];
      if (before?.type !== 'mathSource' || after?.type !== 'mathSource') break;
      if (!/(^|[^\s_^\\}\]])\{$/.test(before.value.slice(-2)) || !after.value.startsWith('}')) break;
      nodes[index - 1] = { ...before, value: before.value.slice(0, -1) };
      nodes[index + 1] = { ...after, value: after.value.slice(1) };
    }
  }
  return nodes;
}

function nested(node: Node, run: FormulaRun): string {
  const inner = (nodes: readonly Node[]): string => nodes.map((child) => nested(child, run)).join('');
  switch (node.type) {
    case 'mathSource':
      return node.value;
    case 'formula':
    case 'paragraph':
      return `{${inner(node.children)}}`;
    case 'table':
      return array(node, inner);
    case 'inference': {
      const part = (role: string): string[] =>
        node.children.flatMap((child) =>
          child.type === 'inferencePart' && child.role === role ? [inner(child.children)] : [],
        );
      const thickness = node.line === 'none' ? '0pt' : '';
      const rule = `\\genfrac{}{}{${thickness}}{0}{${part('premise').join('\\qquad ')}}{${part('conclusion').join('')}}`;
      return `{${part('left').join('')}${part('above').join('')}\\,${rule}\\,${part('right').join('')}}`;
    }
    default: {
      const text = oneLine([node])
        .replace(/[#$%&_{}]/g, '\\$&')
        .replace(/\\(?![#$%&_{}])|[~^]|\p{M}/gu, ' ')
        // KaTeX takes many symbols for commands that text must not contain.
        .replace(/[^ -~]/gu, (symbol) => `{\\char${symbol.codePointAt(0)}}`);
      return `{${strut(node)}\\htmlClass{island-${run.islands.push(node) - 1}}{\\text{${text}}}}`;
    }
  }
}

/** The height of a line of text, in a formula's em. */
const LINE_HEIGHT = 1.45;

/** A formula's em, in the points that pictures are measured in. */
const POINTS_IN_EM = 10.8;

/** The height of the tallest image or drawing in the node, in a formula's em. */
function pictureHeight(node: Node): number {
  const images = findAll([node], 'image').map(({ asset, request }) =>
    asset ? layOutImage(asset, request).outer.height : 0,
  );
  const drawings = findAll([node], 'drawing').map(({ view }) => view.height);
  return Math.max(0, ...images, ...drawings) / POINTS_IN_EM;
}

/** KaTeX places accents and sizes brackets by heights, which it does not know for a box, a picture or a character beyond ASCII. */
function strut(node: Node): string {
  const picture = pictureHeight(node);
  if (node.type === 'box') {
    const lines = node.children.length + findAll([node], 'lineBreak').length;
    const height = picture > 0 ? picture + (lines - 1) * LINE_HEIGHT : lines * LINE_HEIGHT;
    return `\\rule[${(0.25 - height / 2).toFixed(2)}em]{0em}{${height.toFixed(2)}em}`;
  }
  if (picture > 0) return `\\rule{0em}{${picture.toFixed(2)}em}`;
  const text = oneLine([node]);
  if (!/[^ -~]/.test(text)) return '';
  return `\\rule{0em}{${/^[αγεηικμνπρστυφχω]+$/.test(text) ? 0.45 : 0.7}em}`;
}

function array(table: Table, inner: (nodes: readonly Node[]) => string): string {
  const rows = table.children.map((row) =>
    isParent(row) ? row.children.filter((cell) => cell.type === 'tableCell') : [],
  );
  const widest = rows.reduce((a, b) => (b.length > a.length ? b : a), []);
  const columns = widest.map(
    ({ align, rules }) =>
      `${rules?.includes('left') ? '|' : ''}${align[0]}${rules?.includes('right') ? '|' : ''}`,
  );
  const body = rows.map(
    (cells) =>
      (cells[0]?.rules?.includes('top') ? '\\hline ' : '') +
      cells.map((cell) => inner(cell.children)).join('&'),
  );
  const foot = rows.at(-1)?.[0]?.rules?.includes('bottom') ? '\\\\\\hline ' : '';
  const name = table.environment ?? 'array';
  return `{\\begin{${name}}${table.environment ? '' : `{${columns.join('') || 'l'}}`}${body.join('\\\\')}${foot}\\end{${name}}}`;
}
