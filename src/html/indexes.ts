import { type EntityIndex, type IndexItem, initialOf } from '../link/indexes.js';
import type { Occurrence, Target } from '../link/targets.js';
import { type Content, classed, element, joined, textNode } from './hast.js';
import type { Renderer } from './renderer.js';

/** Links to the places, by their section's number, one for each section. */
function placeLinks(places: readonly (Occurrence & { main?: boolean })[], html: Renderer): Content[] {
  const bySection = new Map<unknown, (typeof places)[number]>();
  for (const place of places)
    if (!bySection.has(place.section) || (place.main && !bySection.get(place.section)?.main))
      bySection.set(place.section, place);
  const links = [...bySection.values()].map(({ address, section, main }) => {
    const label = section?.heading.number ? `§${section.heading.number}` : (section?.title ?? 'Title page');
    return [
      element(
        'a',
        { href: html.href(address), title: section?.title, className: main ? ['main'] : undefined },
        [textNode(label)],
      ),
    ];
  });
  return joined(links, ', ');
}

/** The items under their initial letters, with a row of links to the letters on top. */
function byInitial<T>(
  title: string,
  items: readonly T[],
  keyOf: (item: T) => string,
  render: (group: T[]) => Content,
): Content[] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const initial = initialOf(keyOf(item));
    if (!groups.has(initial)) groups.set(initial, []);
    groups.get(initial)?.push(item);
  }
  const letters = [...groups.keys()].map((initial) => [
    element('a', { href: `#letter-${initial}` }, [textNode(initial)]),
  ]);
  const sections = [...groups].map(([initial, group]) =>
    classed('section', 'index-group', [
      element('h2', { id: `letter-${initial}` }, [textNode(initial)]),
      render(group),
    ]),
  );
  return [
    element('h1', {}, [textNode(title)]),
    element('nav', { className: ['letters'], ariaLabel: 'Initial letters' }, joined(letters, ' ')),
    ...sections,
  ];
}

function entityRow(target: Target, html: Renderer): Content {
  const name = element('a', { href: html.href(target.address), className: ['entity'] }, [
    classed('code', 'mono', [textNode(target.name)]),
  ]);
  const logic = target.logic ? [textNode(' '), classed('span', 'logic', [textNode(target.logic)])] : [];
  return element('tr', {}, [
    element('th', { scope: 'row' }, [name, ...logic]),
    classed('td', 'signature', html.copy(target.signature ?? [])),
    classed('td', 'places', placeLinks([{ ...target, main: true }, ...target.references], html)),
  ]);
}

export function entityIndexContent({ title, targets }: EntityIndex, html: Renderer): Content[] {
  const table = (group: Target[]): Content =>
    classed('table', 'entity-index', [
      element(
        'tbody',
        {},
        group.map((target) => entityRow(target, html)),
      ),
    ]);
  return byInitial(title, targets, (target) => target.name, table);
}

function itemList(items: readonly IndexItem[], html: Renderer): Content {
  const rows = items.map(({ content, remark, places, see, subitems }) => {
    const name = [
      ...html.withoutLinks(() => html.copy(content)),
      ...(remark ? [textNode(' '), classed('span', 'remark', [textNode(`(${remark})`)])] : []),
    ];
    const pointers = see.map((other) => [
      element('em', {}, [textNode('see')]),
      textNode(' '),
      ...html.copy(other),
    ]);
    const parts = [name, placeLinks(places, html), ...pointers].filter((part) => part.length > 0);
    return element('li', {}, [
      ...joined(parts, ', '),
      ...(subitems.length > 0 ? [itemList(subitems, html)] : []),
    ]);
  });
  return classed('ul', 'general-index', rows);
}

export function generalIndexContent(title: string, items: readonly IndexItem[], html: Renderer): Content[] {
  return byInitial(
    title,
    items,
    (item) => item.sortKey,
    (group) => itemList(group, html),
  );
}
