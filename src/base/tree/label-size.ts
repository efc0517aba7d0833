import type { Size } from './drawing.js';
import type { Node } from './nodes.js';
import { isParent, plainText } from './walk.js';

/** In points, for the body font. */
function characterWidth(character: string): number {
  if (/[ijlft.,:;'()[\]|! ]/.test(character)) return 3.2;
  if (/[mwMW=+<>\u2190-\u2aff]/.test(character)) return 9;
  return /[A-Z]/.test(character) ? 6.8 : 5.3;
}

function widthOf(nodes: readonly Node[], isMono: boolean): number {
  let width = 0;
  for (const node of nodes) {
    if (node.type === 'table' || node.type === 'box') {
      width += node.children.reduce((widest, row) => Math.max(widest, widthOf([row], isMono)), 0);
    } else if (isParent(node) && node.children.length > 0) {
      const mono =
        (node.type === 'code' && node.variant !== 'italic') ||
        (node.type === 'styled' && node.font.family === 'mono');
      width += widthOf(node.children, isMono || mono);
    } else if (node.type === 'reference' || node.type === 'citation') width += 13;
    else if (node.type === 'image') width += node.request.width ?? node.request.height ?? 0;
    else for (const character of plainText([node])) width += isMono ? 5.4 : characterWidth(character);
  }
  return width;
}

/** The room that a label is likely to take. Only the browser knows it exactly. */
export function labelSize(nodes: readonly Node[]): Size {
  const lines = nodes.map((node) =>
    node.type === 'table' || node.type === 'box' ? node.children.length : 1,
  );
  return {
    width: widthOf(nodes, false),
    height: 11 * lines.reduce((most, count) => Math.max(most, count), 1),
  };
}
