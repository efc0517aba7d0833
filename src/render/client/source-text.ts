/** Isabelle's control symbols, as its editor shows them. Each applies to the one symbol after it. */
const CONTROLS: Readonly<Record<string, string>> = { SUB: '⇩', SUP: '⇧', B: '❙' };
const SYMBOL = /\\<\^?[\w']+>|\S/gu;

/** The part of a text node that is in the range. Without one, that is all of it. */
export function textWithin(node: Text, range: Range | undefined): string {
  const start = node === range?.startContainer ? range.startOffset : 0;
  return node.data.slice(start, node === range?.endContainer ? range.endOffset : undefined);
}

export const formulaSource = (formula: Element): string =>
  `$${formula.querySelector('annotation')?.textContent ?? ''}$`;

/**
 * The text of displayed code as Isabelle reads it: all of it, or what is in the range.
 * `inProse` holds within a formal comment.
 */
export function sourceText(node: Node, range?: Range, inProse = false): string {
  if (range && !range.intersectsNode(node)) return '';
  if (node instanceof Text)
    return textWithin(node, range)
      .replaceAll('\u00a0', ' ')
      .replaceAll('\u200b', '')
      .replaceAll('⟨proof⟩', '\\<proof>');
  if (!(node instanceof HTMLElement) || node.tagName === 'BUTTON') return '';
  if (node.tagName === 'BR') return '\n';
  const isRemark = node.matches('.remark');
  const childrenInProse = isRemark || (inProse && node.tagName !== 'CODE');
  const inner = Array.from(node.childNodes, (child) => sourceText(child, range, childrenInProse)).join('');
  // A range may touch an element and have none of its text.
  if (range && inner === '') return '';
  const { symbol, operand = '' } = node.dataset;
  const control = CONTROLS[node.tagName];
  if (symbol) return `\\<${symbol}>${operand}`;
  if (control) return inner.replace(SYMBOL, (next) => control + next);
  if (inProse && node.matches('.katex')) return formulaSource(node);
  // Words that are selected within a comment are wanted without its brackets.
  if (range && node.contains(range.commonAncestorContainer) && range.toString() !== node.textContent)
    return inner;
  if (node.tagName === 'S') return `\\<^cancel>‹${inner}›`;
  if (isRemark) return `― ‹${inner.replace(/^— /, '')}›`;
  return inProse && node.tagName === 'CODE' ? `‹${inner}›` : inner;
}
