import type { Label, Node, Span } from '../../../base/tree/nodes.js';
import { findAll } from '../../../base/tree/walk.js';
import type { Typesetter } from '../typesetter.js';

/** Runs after the bibliography has been made, as on LaTeX's second pass. */
export function afterAll(doc: Typesetter, work: () => void): void {
  doc.atEnd.push(() => void doc.atEnd.push(work));
}

/** Places text that depends on what comes later. `draft` stands for it until then. */
export function placeLater(doc: Typesetter, draft: Node[], make: () => Node[]): void {
  const holder: Span = { type: 'span', role: 'box', children: draft };
  doc.out.inline(holder);
  afterAll(doc, () => {
    holder.children = make();
  });
}

/** The document's labels by name. Ask for it only once the document has been read. */
export const allLabels = (doc: Typesetter): Map<string, Label> =>
  new Map(findAll([doc.out.root], 'label').map((label) => [label.name, label]));
