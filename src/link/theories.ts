import type { Address, GraphPlan, Heading } from '../base/tree/nodes.js';
import { marksTheory, theoryAt, theoryLabel } from '../base/tree/theory-start.js';
import { oneLine, walk } from '../base/tree/walk.js';
import type { Collected } from './collected.js';
import type { Page } from './pages.js';

/** A theory that a manual shows. */
export interface ShownTheory {
  name: string;
  address: Address;
  /** Its first heading, if it has one. */
  title: string | undefined;
  /** The shown theories that it imports, directly or by way of ones that are not shown. */
  imports: string[];
}

/** The first heading of each theory, in reading order. */
function firstHeadings(pages: readonly Page[]): Map<string, Heading | undefined> {
  const headings = new Map<string, Heading | undefined>();
  let theory: string | undefined;
  for (const { nodes } of pages) {
    walk(nodes, (node) => {
      if (marksTheory(node)) {
        theory = theoryAt(node);
        headings.set(theory, undefined);
      } else if (node.type === 'heading' && theory !== undefined) {
        // A later heading may be the main file's, or that of the bibliography.
        if (node.at.file.path.endsWith(`${theory}.thy`)) headings.set(theory, node);
        theory = undefined;
      }
      return node.type !== 'codeBlock';
    });
  }
  return headings;
}

/** The theories that the pages show, in reading order. `graph` has all of the session's, each after its imports. */
export function shownTheories(
  pages: readonly Page[],
  { targets }: Collected,
  graph: GraphPlan['theories'],
): ShownTheory[] {
  const headings = firstHeadings(pages);
  const shownImports = new Map<string, string[]>();
  for (const { name, imports } of graph) {
    const shown = imports.flatMap((parent) =>
      headings.has(parent) ? parent : (shownImports.get(parent) ?? []),
    );
    shownImports.set(name, [...new Set(shown)]);
  }
  return [...headings].flatMap(([name, heading]) => {
    const address = targets.exact('label', '', theoryLabel(name))?.address;
    const title = heading && `${heading.number ? `§${heading.number} ` : ''}${oneLine(heading.children)}`;
    return address ? [{ name, address, title, imports: shownImports.get(name) ?? [] }] : [];
  });
}
