import type { Address, Heading, Node } from '../base/tree/nodes.js';
import { oneLine, walk } from '../base/tree/walk.js';
import { keyId, UniqueNames } from './ids.js';
import type { Page } from './pages.js';

/** An id under which a page is known to have had something that is on another page now. */
export interface MovedAnchor {
  id: string;
  address: Address;
  /** Of the page that it is on. */
  title: string;
}

/** Declarations in code have never been on any other page than their own, and are far too many to list. */
function idOf(node: Node): string | undefined {
  switch (node.type) {
    case 'heading':
    case 'label':
    case 'entity':
    case 'footnote':
    case 'caption':
    case 'indexEntry':
    case 'rail':
    case 'listItem':
    case 'bibliographyItem':
      return node.id;
    default:
      return undefined;
  }
}

/** The anchors of what has moved away from a page. The manual must have been linked. */
export function movedAnchors(page: Page): MovedAnchor[] {
  if (!page.movedAway?.length) return [];
  const ids = new UniqueNames();
  let lastWritten: Heading | undefined;
  let lastImplied: Heading | undefined;
  /** An id tells its section and counts repetitions on its page, and both were those of the undivided page. */
  const formerId = (node: Node): string | undefined => {
    if (node.type === 'heading') {
      lastImplied = node.isImplied ? node : undefined;
      if (lastImplied) return undefined;
      lastWritten = node;
    }
    const id = idOf(node)?.replace(/--\d+$/, '');
    if (id === undefined) return undefined;
    const [kind = ''] = id.split(':');
    const start = (heading: Heading | undefined): string => keyId(kind, `${heading?.id ?? ''}:`);
    const tellsSection = lastImplied && node.type !== 'label' && id.startsWith(start(lastImplied));
    return ids.take(tellsSection ? start(lastWritten) + id.slice(start(lastImplied).length) : id);
  };

  walk(page.nodes, (node) => void formerId(node));
  const anchors: MovedAnchor[] = [];
  for (const { node: block, to } of page.movedAway) {
    const title = oneLine(to.heading?.children ?? []);
    walk([block], (node) => {
      const id = formerId(node);
      if (id) anchors.push({ id, address: { page: to.path, id: idOf(node) }, title });
    });
  }
  return anchors;
}
