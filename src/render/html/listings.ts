import type { Listing } from '../../base/tree/nodes.js';
import type { Section } from '../../link/targets.js';
import { type Content, classed, element, textNode } from './hast.js';
import type { Renderer } from './renderer.js';

/** A section's number and title, fit to stand within a link. */
export function sectionLabel({ heading }: Section, html: Renderer): Content[] {
  const number = heading.number ? [classed('span', 'number', [textNode(heading.number)]), textNode(' ')] : [];
  return [
    ...number,
    element(
      'span',
      {},
      html.withoutLinks(() => html.copy(heading.children)),
    ),
  ];
}

/** The sections, and those below them down to the level `deepest`. */
export function sectionList(sections: readonly Section[], deepest: number, html: Renderer): Content[] {
  const items = sections
    .filter(({ heading }) => heading.listed && heading.level <= deepest)
    .map((section) => {
      const link = html.link(html.href(section.address), {}, () => sectionLabel(section, html));
      return element('li', { dataLevel: section.heading.level }, [
        link,
        ...sectionList(section.children, deepest, html),
      ]);
    });
  return items.length > 0 ? [element('ol', {}, items)] : [];
}

export function listing({ of, title }: Listing, html: Renderer): Content[] {
  const { sections, captions } = html.context.manual;
  const top = Math.min(...new Set(sections.map(({ heading }) => Math.max(0, heading.level))));
  const items = captions
    .filter(({ caption }) => caption.kind === of)
    .map(({ caption, address }) => {
      const number = classed('span', 'number', [textNode(caption.label.replace(/^\S+ /, ''))]);
      return element('li', {}, [
        html.link(html.href(address), {}, () => [
          number,
          textNode(' '),
          element('span', {}, html.copy(caption.children)),
        ]),
      ]);
    });
  const list =
    of === 'contents'
      ? sectionList(sections, top + 1, html)
      : items.length > 0
        ? [element('ol', {}, items)]
        : [];
  if (list.length === 0) return [];
  return [
    element('nav', { className: ['listing'], ariaLabel: title }, [
      element('h2', {}, [textNode(title)]),
      ...list,
    ]),
  ];
}
