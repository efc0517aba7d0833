/** Isabelle's control symbols, as its editor shows them. Each applies to the one symbol after it. */
const CONTROLS: Readonly<Record<string, string>> = { SUB: '⇩', SUP: '⇧', B: '❙' };
const SYMBOL = /\\<\^?[\w']+>|\S/gu;

/** The text of displayed code as Isabelle reads it. `inProse` holds within a formal comment. */
export function sourceText(node: Node, inProse = false): string {
  if (!(node instanceof HTMLElement)) {
    return node instanceof Text
      ? node.data.replaceAll('\u00a0', ' ').replaceAll('\u200b', '').replaceAll('⟨proof⟩', '\\<proof>')
      : '';
  }
  const inner = (prose = inProse): string =>
    Array.from(node.childNodes, (child) => sourceText(child, prose)).join('');
  const { symbol, operand = '' } = node.dataset;
  const control = CONTROLS[node.tagName];
  if (symbol) return `\\<${symbol}>${operand}`;
  if (control) return inner().replace(SYMBOL, (next) => control + next);
  if (node.tagName === 'BUTTON') return '';
  if (node.tagName === 'BR') return '\n';
  if (node.tagName === 'S') return `\\<^cancel>‹${inner()}›`;
  if (node.matches('.remark')) return `― ‹${inner(true).replace(/^— /, '')}›`;
  if (inProse && node.matches('.katex')) return `$${node.querySelector('annotation')?.textContent ?? ''}$`;
  if (inProse && node.tagName === 'CODE') return `‹${inner(false)}›`;
  return inner();
}
