import type { Heading, Label, Node } from './nodes.js';
import { isAnchor, plainText } from './walk.js';

/** Beyond its `begin`, a theory's opening may have so many lines that set things up, such as `declare` or `unbundle`. */
const MOST_LINES_OF_SET_UP = 12;

/** The name of the label at which a theory starts. */
export const theoryLabel = (theory: string): string => `theory:${theory}`;

/** The name of the theory that starts at this label. */
export const theoryAt = ({ name }: Label): string => name.slice(theoryLabel('').length);

/** Whether the node is the label at which a theory starts. */
export function marksTheory(node: Node): node is Label {
  return node.type === 'label' && node.counter === 'theory';
}

/** Whether a heading is the theory's own, with only the header and a few lines of code between its mark and it. */
export function opensTheory(heading: Heading, mark: Label, between: readonly Node[]): boolean {
  if (heading.at.file.path !== mark.at.file.path) return false;
  const isCode = (node: Node): boolean =>
    node.type === 'fold' || (node.type === 'codeBlock' && node.variant === 'theory');
  if (!between.every((node) => isAnchor(node) || isCode(node))) return false;
  const code = plainText(between);
  const afterHeader = code.slice(Math.max(0, code.search(/\bbegin\b/)));
  return afterHeader.trim().split('\n').length - 1 <= MOST_LINES_OF_SET_UP;
}
