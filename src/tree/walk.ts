import type { Node, NodeOf, Text } from './nodes.js';

export function text(value: string): Text {
  return { type: 'text', value };
}

/** Visits nodes in reading order. A visitor that returns `false` keeps the walk out of that node. */
export function walk(nodes: readonly Node[], visit: (node: Node) => unknown): void {
  for (const node of nodes) {
    if (visit(node) !== false && 'children' in node) walk(node.children, visit);
  }
}

export function findAll<T extends Node['type']>(nodes: readonly Node[], type: T): NodeOf<T>[] {
  const found: NodeOf<T>[] = [];
  walk(nodes, (node) => {
    if (node.type === type) found.push(node as NodeOf<T>);
  });
  return found;
}

export function some(nodes: readonly Node[], test: (node: Node) => boolean): boolean {
  return nodes.some((node) => test(node) || ('children' in node && some(node.children, test)));
}

/** Whether the node only marks a place. */
export function isAnchor(node: Node): boolean {
  return (
    node.type === 'label' || node.type === 'indexEntry' || (node.type === 'entity' && !node.children.length)
  );
}

/** Whether the nodes would show nothing but white space. */
export function isBlank(nodes: readonly Node[]): boolean {
  return nodes.every((node) => {
    if (node.type === 'text' || node.type === 'mathSource') return !node.value.trim();
    return (
      isAnchor(node) ||
      node.type === 'space' ||
      (CLEAR.has(node.type) && 'children' in node && isBlank(node.children))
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
    if (node.type === 'text') result += node.value;
    else if (node.type === 'mathSource') result += node.text;
    else if (node.type === 'space' || node.type === 'lineBreak') result += ' ';
    else if (node.type === 'pendingSymbol') result += (node.glyph ?? '') + plainText(node.children);
    else if ('children' in node && node.type !== 'footnote') {
      result += plainText(node.children) + (SET_APART.has(node.type) ? ' ' : '');
    }
  }
  return result;
}

/** The text on one line, for titles. */
export function oneLine(nodes: readonly Node[]): string {
  return plainText(nodes).replace(/\s+/g, ' ').trim();
}
