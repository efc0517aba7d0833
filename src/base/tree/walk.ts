import type { Node, NodeOf, Parent, Shareable, TableCell, Text } from './nodes.js';

export function text(value: string): Text {
  return { type: 'text', value };
}

/** Not by `in`, which is many times slower over objects of so many shapes. */
export function isParent(node: Node): node is Parent {
  return (node as Parent).children !== undefined;
}

export function isShared(node: Node): boolean {
  return (node as Shareable).isShared === true;
}

/** Visits nodes in reading order. A visitor that returns `false` keeps the walk out of that node. */
export function walk(nodes: readonly Node[], visit: (node: Node) => unknown): void {
  for (const node of nodes) {
    if (visit(node) !== false && node.type !== 'text' && isParent(node)) walk(node.children, visit);
  }
}

export function findAll<T extends Node['type']>(
  nodes: readonly Node[],
  type: T,
  found: NodeOf<T>[] = [],
): NodeOf<T>[] {
  for (const node of nodes) {
    const own = node.type;
    if (own === type) found.push(node as NodeOf<T>);
    if (own !== 'text' && isParent(node)) findAll(node.children, type, found);
  }
  return found;
}

export function findFirst(nodes: readonly Node[], test: (node: Node) => boolean): Node | undefined {
  for (const node of nodes) {
    const found = test(node) ? node : isParent(node) ? findFirst(node.children, test) : undefined;
    if (found) return found;
  }
  return undefined;
}

export function some(nodes: readonly Node[], test: (node: Node) => boolean): boolean {
  return findFirst(nodes, test) !== undefined;
}

/** Whether the node only marks a place. */
export function isAnchor(node: Node): boolean {
  const { type } = node;
  return type === 'label' || type === 'indexEntry' || (type === 'entity' && !node.children.length);
}

/** Whether the nodes would show nothing but white space. */
export function isBlank(nodes: readonly Node[]): boolean {
  return nodes.every((node) => {
    if (node.type === 'text' || node.type === 'mathSource') return !node.value.trim();
    return (
      isAnchor(node) ||
      node.type === 'space' ||
      (CLEAR.has(node.type) && isParent(node) && isBlank(node.children))
    );
  });
}

const CLEAR = new Set<Node['type']>([
  'styled',
  'paragraph',
  'formula',
  'tableCell',
  'tableRow',
  'code',
  'token',
  'span',
]);
const SET_APART = new Set<Node['type']>([
  'paragraph',
  'itemLabel',
  'tableCell',
  'inferencePart',
  'division',
  'codeBlock',
]);

/** The text as it reads, without footnotes. */
export function plainText(nodes: readonly Node[]): string {
  let result = '';
  for (const node of nodes) {
    const { type } = node;
    if (type === 'text') result += node.value;
    else if (type === 'mathSource' || type === 'codeRun') result += node.text;
    else if (type === 'space' || type === 'lineBreak') result += ' ';
    else if (type === 'pendingSymbol') result += (node.glyph ?? '') + plainText(node.children);
    else if (type !== 'footnote' && isParent(node)) {
      result += plainText(node.children) + (SET_APART.has(type) ? ' ' : '');
    }
  }
  return result;
}

/** With one blank for each run of white space. The pattern passes over single blanks, which are nearly all. */
export function singleSpaced(value: string): string {
  return value.replace(/\s{2,}|[^\S ]/g, ' ');
}

/** The text on one line, for titles. */
export function oneLine(nodes: readonly Node[]): string {
  return singleSpaced(plainText(nodes)).trim();
}

/** The nodes, with each paragraph's content in its place. */
export function withoutParagraphs(nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node) => (node.type === 'paragraph' ? node.children : [node]));
}

export function cellsOf(row: Node): TableCell[] {
  return row.type === 'tableRow' ? row.children.filter((cell) => cell.type === 'tableCell') : [];
}
