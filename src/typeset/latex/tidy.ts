import type { Node } from '../../base/tree/nodes.js';
import { isAnchor, text } from '../../base/tree/walk.js';

type End = 'start' | 'end';

/** Trims text at one end, looking through fonts and anchors. Says whether anything visible is left. */
function trim(
  nodes: Node[],
  end: End,
  cut: (value: string) => string,
  drops: (node: Node) => boolean,
): boolean {
  for (let skipped = 0; skipped < nodes.length; ) {
    const index = end === 'start' ? skipped : nodes.length - 1 - skipped;
    const node = nodes[index] as Node;
    if (node.type === 'text' && cut(node.value)) {
      nodes[index] = text(cut(node.value));
      return true;
    }
    if (node.type === 'styled') {
      if (trim(node.children, end, cut, drops)) return true;
      nodes.splice(index, 1, ...node.children);
    } else if (node.type === 'text' || drops(node)) nodes.splice(index, 1);
    else if (isAnchor(node)) skipped++;
    else return true;
  }
  return false;
}

/** Removes the blanks and line breaks around a paragraph or title. Says whether anything visible is left. */
export function tidyLine(nodes: Node[]): boolean {
  const isBreak = (node: Node): boolean => node.type === 'lineBreak';
  const isGap = (node: Node): boolean => isBreak(node) || node.type === 'space';
  return (
    trim(nodes, 'end', (value) => value.trimEnd(), isGap) &&
    trim(nodes, 'start', (value) => value.replace(/^ +/, ''), isBreak)
  );
}

/** Removes the blank lines around a code block, keeping its indentation. Says whether anything visible is left. */
export function tidyCode(nodes: Node[]): boolean {
  const isBreak = (node: Node): boolean => node.type === 'lineBreak';
  const withoutBlankLines = (value: string): string => {
    const blanks = value.length - value.trimStart().length;
    return value.slice(value.lastIndexOf('\n', blanks) + 1);
  };
  return (
    trim(nodes, 'end', (value) => value.trimEnd(), isBreak) &&
    trim(nodes, 'start', withoutBlankLines, isBreak)
  );
}

export function endsLine(nodes: readonly Node[]): boolean {
  const last = nodes.findLast((node) => !isAnchor(node));
  if (last?.type === 'styled') return endsLine(last.children);
  return !last || (last.type === 'text' && last.value.endsWith('\n'));
}
