import { basename, dirname, join, resolve } from 'node:path';
import { Diagnostics } from '../../base/source/diagnostics.js';
import { contains } from '../../base/source/paths.js';
import { SourceTree } from '../../base/source/source-tree.js';
import type { Division, DivisionRole, Node, Root } from '../../base/tree/nodes.js';
import { findAll, oneLine } from '../../base/tree/walk.js';
import type { ManualSource } from './discover.js';
import { exclusion } from './exclusion.js';

// An index.md is no chapter. Its text goes on the first page of a manual, or on the home page of several.

const LANDING_NAME = 'index.md';

/** The folder that the names of a manual's Markdown pages start at. */
export function pagesFolder({ session, main, roots }: ManualSource): string {
  return session?.folder ?? (main && basename(main) !== 'root.tex' ? dirname(main) : (roots[0] ?? '.'));
}

/** Where a manual's index.md is, if it has one. */
export function landingPath(source: ManualSource): string {
  return source.landingAbove ?? join(pagesFolder(source), LANDING_NAME);
}

/**
 * The index.md of a given folder belongs to the manual in that folder if there is just one, and is noted on it. With
 * several, it belongs to the home page, and is returned.
 */
export function assignLandings(
  manuals: readonly ManualSource[],
  sources: readonly string[],
  exclude: readonly string[] | undefined,
): string | undefined {
  const files = new SourceTree(sources, new Diagnostics());
  let home: string | undefined;
  for (const folder of sources) {
    const path = join(folder, LANDING_NAME);
    if (!files.isFile(path) || exclusion(exclude, folder)(path)) continue;
    const [first, second] = manuals.filter((manual) =>
      contains(resolve(folder), resolve(pagesFolder(manual))),
    );
    if (second) home ??= path;
    else if (first) first.landingAbove = path;
  }
  for (const manual of manuals) manual.homeLanding = home;
  return home;
}

function isDivision(node: Node, role: DivisionRole): node is Division {
  return node.type === 'division' && node.role === role;
}

const titleIn = (nodes: readonly Node[]): Division | undefined =>
  findAll(nodes, 'division').find(({ role }) => role === 'title');

/**
 * Moves the text of index.md, which was typeset with the other pages, to the start of the document or just after its
 * title. Its own title takes the place of one that only stands in, and is not shown if it repeats the document's.
 * It returns the text of that own title.
 */
export function placeLanding({ children }: Root, isTitleStandIn: boolean): string | undefined {
  const landing = children.find((node) => isDivision(node, 'landing'));
  if (!landing) return undefined;
  children.splice(children.indexOf(landing), 1);
  const firstHeading = children.findIndex((node) => node.type === 'heading');
  const front = firstHeading < 0 ? [...children] : children.slice(0, firstHeading);
  children.splice(front.findIndex((node) => isDivision(node, 'titlePage')) + 1, 0, landing);

  const [title, own] = [titleIn(front), titleIn(landing.children)];
  if (!title || !own) return own && oneLine([own]);
  if (isTitleStandIn) title.children = own.children;
  if (oneLine([title]) === oneLine([own])) landing.children.splice(landing.children.indexOf(own), 1);
  else own.role = 'subtitle';
  return oneLine([own]);
}
