import { formulaSource, sourceText, textWithin } from './source-text.js';

const CODE = '.code, code';
/** What a browser would copy otherwise than Isabelle reads it. */
const LOSSY = '.code, code :is(sub, sup, b, [data-symbol])';

/** What follows an element in plain text. */
function breakAfter(element: Element): string {
  const { display } = getComputedStyle(element);
  if (display === 'table-cell') return '\t';
  if (display === 'table-row' || element.tagName === 'BR') return '\n';
  return display.startsWith('inline') || display === 'contents' ? '' : '\n\n';
}

/** The pieces of the selected text, in order. Code is as Isabelle reads it, and prose as it is shown. */
function* piecesOf(node: Node, range: Range): Generator<{ text: string; isBreak?: boolean }> {
  if (!range.intersectsNode(node)) return;
  if (node instanceof Text) {
    const text = textWithin(node, range);
    // A line break alone stands between blocks.
    if (text !== '\n') yield { text: text.replace(/\s+/g, ' ') };
  } else if (node instanceof Element && node.checkVisibility() && !node.matches('button')) {
    if (node.matches(CODE)) yield { text: sourceText(node, range) };
    else if (node.matches('.katex')) yield { text: formulaSource(node) };
    else for (const child of node.childNodes) yield* piecesOf(child, range);
    yield { text: breakAfter(node), isBreak: true };
  }
}

function selectedText(root: Element, range: Range): string {
  let text = '';
  let pendingBreak = '';
  for (const piece of piecesOf(root, range)) {
    if (piece.isBreak) pendingBreak = piece.text.length >= pendingBreak.length ? piece.text : pendingBreak;
    else if (piece.text) {
      text += (text ? pendingBreak : '') + piece.text;
      pendingBreak = '';
    }
  }
  return text;
}

function selectedMarkup(range: Range): string {
  const holder = document.createElement('div');
  holder.append(range.cloneContents());
  for (const control of holder.querySelectorAll('button')) control.remove();
  return holder.innerHTML;
}

/** Makes a selection that has code in it copy as the block's button does. */
export function copySelections(): void {
  document.addEventListener('copy', (event) => {
    const selection = getSelection();
    if (!event.clipboardData || selection?.rangeCount !== 1 || selection.isCollapsed) return;
    const range = selection.getRangeAt(0);
    const common = range.commonAncestorContainer;
    const around = common instanceof Element ? common : common.parentElement;
    const root = around?.closest('.code') ?? around?.closest('code') ?? around;
    if (!root) return;
    const lossy = root.matches(LOSSY) ? [root] : [...root.querySelectorAll(LOSSY)];
    if (!lossy.some((part) => range.intersectsNode(part))) return;
    event.clipboardData.setData('text/plain', selectedText(root, range));
    // A word processor is still to get prose with its formatting.
    if (!root.matches(CODE)) event.clipboardData.setData('text/html', selectedMarkup(range));
    event.preventDefault();
  });
}
