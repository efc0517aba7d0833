import type { CodeRun, Node, Parent } from '../../base/tree/nodes.js';

/** Whether the node is text with only looks and links, and nothing that a later step searches the tree for. */
function isPlain(node: Node): boolean {
  const { type } = node;
  if (type === 'text') return true;
  if (type !== 'token' && type !== 'nameUse' && type !== 'span' && type !== 'drawnSymbol') return false;
  return node.isShared || node.children.every(isPlain);
}

function codeRun(words: Node[]): CodeRun {
  const texts: string[] = [];
  const names = new Set<CodeRun['names'][number]>();
  function read(node: Node): void {
    const { type } = node;
    if (type === 'nameUse' || type === 'entity') names.add(node);
    if (type === 'text') texts.push(node.value);
    else (node as Parent).children.forEach(read);
  }
  words.forEach(read);
  return { type: 'codeRun', words, text: texts.join(''), names: [...names] };
}

/** The nodes of a proof, with its plain stretches as runs. */
export function inRuns(nodes: Node[]): Node[] {
  // What follows an `\hfill` is set apart up to the end of its line, which a run would hide.
  if (nodes.some(({ type }) => type === 'space')) return nodes;
  const result: Node[] = [];
  let start = 0;
  function endRun(end: number): void {
    if (end > start) result.push(codeRun(nodes.slice(start, end)));
    start = end + 1;
  }
  nodes.forEach((node, index) => {
    if (node.type === 'entity' ? node.isShared : isPlain(node)) return;
    endRun(index);
    result.push(node);
  });
  endRun(nodes.length);
  return result;
}
