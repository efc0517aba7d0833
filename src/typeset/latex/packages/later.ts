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

/** The labels of other documents that this one refers to, by the names that it uses for them. */
export const externalLabels = (): Map<string, Label> => new Map();

/** The labels that the document can refer to, by name. Ask for it only once the document has been read. */
export const allLabels = (doc: Typesetter): Map<string, Label> =>
  new Map([
    ...doc.state(externalLabels),
    ...findAll([doc.out.root], 'label').map((label) => [label.name, label] as const),
  ]);
