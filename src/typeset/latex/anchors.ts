import type { Label, Node, Reference } from '../../base/tree/nodes.js';
import type { Typesetter } from './typesetter.js';

/** These names share the prefix of those that `\hypertarget` makes, which no label of the document has. */
const labelName = (anchor: string): string => `target:${anchor}`;

/** A place that a package links to by itself. */
export function anchorNamed(doc: Typesetter, anchor: string): Label {
  return { type: 'label', name: labelName(anchor), number: '', counter: '', at: doc.tex.at() };
}

export function linkToAnchor(doc: Typesetter, anchor: string, children: Node[]): Reference {
  return { type: 'reference', name: labelName(anchor), shows: 'children', children, at: doc.tex.at() };
}
