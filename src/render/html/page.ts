import { some } from '../../base/tree/walk.js';
import { movedAnchors } from '../../link/moved-anchors.js';
import type { Page } from '../../link/pages.js';
import type { Section } from '../../link/targets.js';
import { TITLE_LEVEL, unwrapped } from './blocks.js';
import { type Content, classed, element, textNode } from './hast.js';
import { sectionList } from './listings.js';
import type { Renderer } from './renderer.js';

/** What goes into a page's `<main>`, a block at a time. A title page that the document gave no title gets the manual's. */
export function* pageContent(page: Page, title: string, html: Renderer): Generator<Content> {
  const onLines = (blocks: Content[]): Content[] => blocks.flatMap((block) => [block, textNode('\n')]);
  if (!page.heading && !some(page.nodes, (node) => node.type === 'division' && node.role === 'title')) {
    html.headingLevels.push(TITLE_LEVEL);
    yield* onLines([classed('h1', 'title', [textNode(title)])]);
  }
  for (const node of page.nodes) yield* onLines(html.all([node]));
  yield* onLines([...continuation(page, html), ...footnotes(html), ...movedLinks(page, html)]);
}

/** A part's page, or that of a chapter split by section, lists the pages below it. */
function continuation(page: Page, html: Renderer): Content[] {
  const find = (sections: readonly Section[]): Section | undefined =>
    sections.find(({ heading }) => heading === page.heading) ??
    sections.map((section) => find(section.children)).find(Boolean);
  const below =
    find(html.context.manual.sections)?.children.filter(({ address }) => address.page !== page.path) ?? [];
  const list = sectionList(below, (below[0]?.heading.level ?? 0) + 1, html);
  return list.length > 0
    ? [element('nav', { className: ['listing'], ariaLabel: html.context.words.inThisPart }, list)]
    : [];
}

/** Each has the id of an anchor that has moved away, so that old addresses still lead to it. */
function movedLinks(page: Page, html: Renderer): Content[] {
  const links = movedAnchors(page).map(({ id, address, title }) =>
    element('a', { id, href: html.href(address) }, [textNode(`→ ${title}`)]),
  );
  const properties = { className: ['moved'], ariaLabel: html.context.words.movedAway };
  return links.length > 0 ? [element('nav', properties, links)] : [];
}

export function footnotes(html: Renderer): Content[] {
  const items: Content[] = [];
  // A footnote may itself have one, which joins the list while it is read.
  for (const note of html.footnotes) {
    const back = element(
      'a',
      { href: `#mark-${note.id}`, role: 'doc-backlink', className: ['footnote-number'] },
      [textNode(note.mark)],
    );
    items.push(
      element('li', { id: note.id }, [
        back,
        textNode(' '),
        element('div', {}, unwrapped(note.children, html)),
      ]),
    );
  }
  return items.length > 0
    ? [
        element(
          'section',
          { id: 'footnotes', className: ['footnotes'], ariaLabel: html.context.words.footnotes },
          [element('ol', {}, items)],
        ),
      ]
    : [];
}
