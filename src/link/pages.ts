import type { Heading, Listing, Node, Root } from '../base/tree/nodes.js';
import { marksTheory, opensTheory } from '../base/tree/theory-start.js';
import { oneLine } from '../base/tree/walk.js';
import type { Words } from '../base/words/words.js';
import { slug, UniqueNames } from './ids.js';

export interface Page {
  /** From the site's root. */
  path: string;
  kind: 'title' | 'part' | 'body' | 'bibliography';
  /** The heading that it starts with. The title page has none. */
  heading: Heading | undefined;
  nodes: Node[];
  /** What links may expect here, but has gone to the page of its theory. */
  movedAway?: { node: Node; to: Page }[];
}

/** Where a new page starts. `chapter` means the top level of a document that has no chapters. */
export type Split = 'chapter' | 'section';

/** Windows allows no file or folder one of these names, in any letter case and whatever follows a dot. */
export const DEVICE_NAMES: readonly string[] = [
  ...'con prn aux nul'.split(' '),
  ...Array.from('0123456789¹²³').flatMap((digit) => [`com${digit}`, `lpt${digit}`]),
];

/** The names that no chapter's page can have. */
export const RESERVED_NAMES: readonly string[] = [
  ...'index index-commands index-methods index-attributes index-general index-theories index-declarations 404 search find'.split(
    ' ',
  ),
  ...DEVICE_NAMES,
];

/** Cuts a manual into pages in the folder `prefix`. Lists of figures and the like go to the title page. */
export function splitPages(root: Root, prefix: string, split: Split, words: Words): Page[] {
  const levels = root.children.flatMap((node) =>
    node.type === 'heading' && node.level >= 0 ? [node.level] : [],
  );
  const top = Math.min(2, ...new Set(levels));
  const listings = root.children.filter((node): node is Listing => node.type === 'listing');
  const content = root.children.filter((node) => node.type !== 'listing');
  const pages = cutAtHeadings(content, split === 'section' ? top + 1 : top);
  namePages(pages, prefix, top);
  const [title] = pages;
  const contents = listings.find((listing) => listing.of === 'contents');
  if (pages.length > 1 || contents)
    title.nodes.push(contents ?? { type: 'listing', of: 'contents', title: words.contents });
  title.nodes.push(...listings.filter((listing) => listing.of !== 'contents'));
  return pages;
}

/** The pages, still without their paths. The first is the title page. */
function cutAtHeadings(nodes: readonly Node[], deepest: number): [Page, ...Page[]] {
  let page: Page = { path: '', kind: 'title', heading: undefined, nodes: [] };
  const pages: [Page, ...Page[]] = [page];
  /** The page that each node is on if only the author's headings cut, and nothing but labels moves across them. */
  const undivided = new Map<Node, Page>();
  let undividedPage = page;

  for (const node of nodes) {
    if (node.type === 'heading' && node.level <= deepest) {
      const opening = takeTheoryOpening(page.nodes, node);
      page = { path: '', kind: node.level < 0 ? 'part' : 'body', heading: node, nodes: opening };
      pages.push(page);
      if (!node.isImplied) {
        undividedPage = page;
        for (const label of opening.slice(lastContent(opening) + 1)) undivided.set(label, page);
      }
    }
    if (node.type === 'bibliography' && page.heading && page.nodes.length === 1) page.kind = 'bibliography';
    page.nodes.push(node);
    undivided.set(node, undividedPage);
  }
  for (const to of pages) {
    for (const node of to.nodes) {
      const from = undivided.get(node);
      if (!from || from === to) continue;
      from.movedAway ??= [];
      from.movedAway.push({ node, to });
    }
  }
  return pages;
}

/** The index of the last node that is not the mark of a theory. */
function lastContent(nodes: readonly Node[]): number {
  return nodes.findLastIndex((node) => !marksTheory(node));
}

/** Takes from the end of a page the start of the theory that the next heading belongs to: its mark, and its header. */
function takeTheoryOpening(nodes: Node[], heading: Heading): Node[] {
  const mark = nodes.findLast(marksTheory);
  const start = mark ? nodes.lastIndexOf(mark) : 0;
  const hasHeader = mark && opensTheory(heading, mark, nodes.slice(start + 1));
  // Theories that print nothing leave only their marks, which go along.
  return nodes.splice(lastContent(hasHeader ? nodes.slice(0, start) : nodes) + 1);
}

/** Pages of the author's own headings choose first, so that a theory's page never takes the address of one. */
function namePages(pages: readonly Page[], prefix: string, top: number): void {
  const names = new UniqueNames(RESERVED_NAMES);
  const turn = ({ heading }: Page): number => (heading?.isImplied ? 1 : 0);
  let chapter = '';
  for (const page of pages.toSorted((a, b) => turn(a) - turn(b))) {
    const { heading } = page;
    if (!heading) {
      page.path = `${prefix}index.html`;
      continue;
    }
    const own = slug(oneLine(heading.children));
    if (heading.level <= top) chapter = own;
    const name = heading.level < 0 ? `part-${own}` : heading.level > top ? `${chapter}-${own}` : own;
    page.path = `${prefix}${names.take(name)}.html`;
  }
}
