import type { Label, Node, Reference } from '../../base/tree/nodes.js';
import type { Typesetter } from './typesetter.js';

/** These names share the prefix of those that `\hypertarget` makes, which no label of the document has. */
const labelName = (anchor: string): string => `target:${anchor}`;

/** A place that a package links to by itself. */
export function anchorNamed(doc: Typesetter, anchor: string, number = ''): Label {
  return { type: 'label', name: labelName(anchor), number, counter: '', at: doc.tex.at() };
}

/** Without text of its own, the link shows the anchor's number, or else the title of its section. */
export function linkToAnchor(doc: Typesetter, anchor: string, text?: Node[]): Reference {
  const shows = text ? 'children' : 'number';
  return { type: 'reference', name: labelName(anchor), shows, children: text ?? [], at: doc.tex.at() };
}
