import type { Heading, Listing, Node, Root } from '../base/tree/nodes.js';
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
  ...'index index-commands index-methods index-attributes index-general 404 search find'.split(' '),
  ...DEVICE_NAMES,
];

/** Cuts a manual into pages in the folder `prefix`. Lists of figures and the like go to the title page. */
export function splitPages(root: Root, prefix: string, split: Split, words: Words): Page[] {
  const levels = root.children.flatMap((node) =>
    node.type === 'heading' && node.level >= 0 ? [node.level] : [],
  );
  const top = Math.min(2, ...new Set(levels));
  const deepest = split === 'section' ? top + 1 : top;
  const names = new UniqueNames(RESERVED_NAMES);
  const title: Page = { path: `${prefix}index.html`, kind: 'title', heading: undefined, nodes: [] };
  const pages = [title];
  const listings: Listing[] = [];
  let page = title;
  let chapter = '';

  for (const node of root.children) {
    if (node.type === 'heading' && node.level <= deepest) {
      const own = slug(oneLine(node.children));
      if (node.level <= top) chapter = own;
      const name = names.take(node.level < 0 ? `part-${own}` : node.level > top ? `${chapter}-${own}` : own);
      // What marks the start of a theory comes just before its first heading.
      const anchors = page.nodes.splice(page.nodes.findLastIndex((other) => !marksTheory(other)) + 1);
      page = {
        path: `${prefix}${name}.html`,
        kind: node.level < 0 ? 'part' : 'body',
        heading: node,
        nodes: anchors,
      };
      pages.push(page);
    }
    if (node.type === 'bibliography' && page.nodes.length === 1 && page !== title) page.kind = 'bibliography';
    if (node.type === 'listing') listings.push(node);
    else page.nodes.push(node);
  }
  const contents = listings.find((listing) => listing.of === 'contents');
  if (pages.length > 1 || contents)
    title.nodes.push(contents ?? { type: 'listing', of: 'contents', title: words.contents });
  title.nodes.push(...listings.filter((listing) => listing.of !== 'contents'));
  return pages;
}

function marksTheory(node: Node): boolean {
  return node.type === 'label' && node.counter === 'theory';
}
