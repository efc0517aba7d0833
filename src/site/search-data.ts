import type { Address, Heading, Node } from '../base/tree/nodes.js';
import { isParent, oneLine, plainText, singleSpaced } from '../base/tree/walk.js';
import { firstSentence } from '../link/descriptions.js';
import type { Section } from '../link/targets.js';
import { rootHref } from '../render/html/addresses.js';
import { DATA_PATHS, type NameRecord, type SearchData, type SearchPassage } from '../render/search/format.js';
import type { DataFile } from './data-file.js';
import type { PlacedManual } from './manual-pages.js';
import { shortened } from './summary.js';

function flattened(sections: readonly Section[]): Section[] {
  return sections.flatMap((section) => [section, ...flattened(section.children)]);
}

function placeOf(section: Section | undefined): string {
  return section ? `${section.heading.number ?? ''} ${section.title}`.trim() : '';
}

function names({ collected }: PlacedManual, sections: readonly Section[]): NameRecord[] {
  const targets = collected.targets.all.map((target) => {
    const { kind, logic, name, address, section } = target;
    const gist = shortened(oneLine(firstSentence(target)) || oneLine(target.signature ?? []), 160);
    return {
      kind,
      ...(logic && { logic }),
      name,
      href: rootHref(address),
      place: placeOf(section),
      ...(gist && { gist }),
    };
  });
  const headings = sections.map(({ title, address, heading, parent }) => ({
    kind: 'section',
    name: title,
    href: rootHref(address),
    place: heading.number ? `§${heading.number}` : placeOf(parent),
  }));
  // Of the places that the index gives for one entry, the first main one stands for all.
  const entries = new Map<string, NameRecord>();
  for (const { entry, address, section } of collected.indexEntries.toSorted(
    (a, b) => Number(b.entry.main) - Number(a.entry.main),
  )) {
    const name = entry.levels.map((level) => oneLine(level.content)).join(', ');
    if (!entries.has(name))
      entries.set(name, { kind: 'index', name, href: rootHref(address), place: placeOf(section) });
  }
  return [...targets, ...headings, ...entries.values()];
}

/** Nodes whose text runs on from that of their neighbours. */
const RUNNING = new Set<Node['type']>([
  'styled',
  'span',
  'code',
  'token',
  'entity',
  'link',
  'reference',
  'citation',
  'drawnSymbol',
  'formula',
]);

function passages({ pages, title }: PlacedManual, sections: readonly Section[]): SearchPassage[] {
  const sectionOf = new Map<Heading, Section>(sections.map((section) => [section.heading, section]));
  const found: SearchPassage[] = [];
  const start = (heading: string, address: Address): SearchPassage => {
    const passage = { title: heading, href: rootHref(address), text: '' };
    found.push(passage);
    return passage;
  };
  for (const { path, nodes } of pages) {
    let current = start(title, { page: path });
    const read = (node: Node): void => {
      const { type } = node;
      if (type === 'text') {
        current.text += node.value;
        return;
      }
      const section = type === 'heading' ? sectionOf.get(node) : undefined;
      if (section) current = start(placeOf(section), section.address);
      else if (!isParent(node)) current.text += plainText([node]);
      else {
        const outer = current;
        const id =
          type === 'listItem' || type === 'footnote' || type === 'bibliographyItem' ? node.id : undefined;
        if (id) current = start(outer.title, { page: path, id });
        node.children.forEach(read);
        if (!RUNNING.has(type)) current.text += ' ';
        if (id) current = outer;
      }
    };
    for (const node of nodes) read(node);
  }
  return found
    .map((passage) => ({ ...passage, text: singleSpaced(passage.text).trim() }))
    .filter(({ text }) => text);
}

/** What the search knows of a manual: its names, and its text in passages. */
export function searchData(manual: PlacedManual): SearchData {
  const sections = flattened(manual.collected.sections);
  return { names: names(manual, sections), passages: passages(manual, sections) };
}

export function searchFiles(prefix: string, data: SearchData): DataFile[] {
  return [
    { path: DATA_PATHS.names(prefix), value: data.names },
    { path: DATA_PATHS.passages(prefix), value: data.passages },
  ];
}
