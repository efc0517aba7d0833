import { append } from '../../base/source/multimap.js';
import type { Words } from '../../base/words/words.js';
import { type IndexItem, initialOf, NO_INITIAL } from '../../link/indexes.js';
import { numbered, type Occurrence, placeName } from '../../link/targets.js';
import { type Content, classed, element, holdsBlocks, joined, textNode } from './hast.js';
import type { Renderer } from './renderer.js';

/** Links to the places, by their section's number, one for each section. A dash leads to the end of a range. */
export function placeLinks(
  places: readonly (Occurrence & { main?: boolean; endsRange?: boolean | undefined })[],
  html: Renderer,
): Content[] {
  const bySection = new Map<unknown, (typeof places)[number]>();
  for (const place of places) {
    const section = numbered(place.section);
    const earlier = bySection.get(section);
    if (!earlier || (place.main && !earlier.main)) bySection.set(section, { ...place, section });
  }
  return [...bySection.values()].flatMap(({ address, section, main, endsRange }, index) => {
    const className = main ? ['place', 'main'] : ['place'];
    return [
      ...(index > 0 ? [textNode(endsRange ? '–' : ', ')] : []),
      element('a', { href: html.href(address), title: section?.title, className }, [
        textNode(placeName(section, html.context.words)),
      ]),
    ];
  });
}

/** A field that narrows the lists of the page's `index-group`s. */
export function filterField(label: string): Content {
  return classed('div', 'needs-script', [
    element('input', { type: 'search', className: ['filter'], ariaLabel: label, placeholder: label }),
    element('p', { className: ['filter-status'], role: 'status' }),
  ]);
}

/** The items under their initial letters, with a row of links to the letters on top. */
function byInitial<T>(
  title: string,
  items: readonly T[],
  keyOf: (item: T) => string,
  render: (group: T[]) => Content,
  words: Words,
): Content[] {
  const groups = new Map<string, T[]>();
  for (const item of items) append(groups, initialOf(keyOf(item)), item);
  const label = (initial: string): Content => textNode(initial === NO_INITIAL ? words.symbols : initial);
  const letters = [...groups.keys()].map((initial) => [
    element('a', { href: `#letter-${initial}` }, [label(initial)]),
  ]);
  const sections = [...groups].map(([initial, group]) =>
    classed('section', 'index-group', [
      element('h2', { id: `letter-${initial}` }, [label(initial)]),
      render(group),
    ]),
  );
  return [
    element('h1', {}, [textNode(title)]),
    filterField(words.filterIndex),
    element('nav', { className: ['letters'], ariaLabel: words.initialLetters }, joined(letters, ' ')),
    ...sections,
  ];
}

/** An entity as an index shows it. */
export interface IndexRow {
  name: string;
  href: string | undefined;
  /** Its logic, and its kind where the index has several. */
  badge: string;
  signature: Content[];
  places: Content[];
  gist: Content[];
  /** Whether it has no entry, but only the code that declares it. */
  isDeclaredInCode?: boolean | undefined;
}

function entityRow({ name, href, badge, signature, places, gist }: IndexRow): Content {
  const part = (tagName: string, className: string, content: Content[]): Content[] =>
    content.length > 0
      ? [textNode(' '), classed(holdsBlocks(content) ? 'div' : tagName, className, content)]
      : [];
  return element('li', {}, [
    element('a', { href, className: ['entity'] }, [element('code', {}, [textNode(name)])]),
    ...part('span', 'badge', badge ? [textNode(badge)] : []),
    ...part('span', 'signature', signature),
    ...part('span', 'places', places),
    ...part('p', 'gist', gist),
  ]);
}

/** The tools that only code declares come after the entries, so that a manual's examples do not pass for its reference. */
export function entityIndexContent(title: string, rows: readonly IndexRow[], words: Words): Content[] {
  const list = (group: readonly IndexRow[]): Content => classed('ul', 'entity-index', group.map(entityRow));
  const inCode = rows.filter(({ isDeclaredInCode }) => isDeclaredInCode);
  const entries = rows.filter(({ isDeclaredInCode }) => !isDeclaredInCode);
  const content = byInitial(title, entries.length > 0 ? entries : inCode, (row) => row.name, list, words);
  const note = classed('p', 'index-note', [textNode(words.declaredInCodeNote)]);
  if (inCode.length === 0) return content;
  if (entries.length === 0) return content.toSpliced(1, 0, note);
  const heading = element('h2', { id: 'declared-in-code' }, [textNode(words.declaredInCode)]);
  return [...content, classed('section', 'index-group', [heading, note, list(inCode)])];
}

function itemList(items: readonly IndexItem[], html: Renderer): Content {
  const rows = items.map(({ content, remark, places, see, subitems }) => {
    const name = [
      ...html.withoutLinks(() => html.copy(content)),
      ...(remark ? [textNode(' '), classed('span', 'remark', [textNode(`(${remark})`)])] : []),
    ];
    const pointers = see.map((other) => html.copy(other));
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
    html.context.words,
  );
}
