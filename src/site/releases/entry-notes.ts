import type { Element } from 'hast';
import { fill, type Words } from '../../base/words/words.js';
import { relativeHref } from '../../render/html/addresses.js';
import { type Content, classed, element, textNode } from '../../render/html/hast.js';
import type { PageTransform } from '../stringify.js';
import type { Aspect } from './changes.js';

/** What an entry says of its past. */
export interface EntryNote {
  name: string;
  since: string;
  /** Whether it came with this release, and there is one before. */
  isNew: boolean;
  /** Its last change, and the path of the page that shows it. */
  change: { release: string; aspects: Aspect[]; page: string } | undefined;
}

/** By the path of a page, and then by the id of the entry. */
export type EntryNotes = Map<string, Map<string, EntryNote>>;

function noteContent({ since, isNew, change }: EntryNote, path: string, words: Words): Content[] {
  const first = classed('span', isNew ? 'new' : 'since', [
    textNode(fill(isNew ? words.newIn : words.since, { release: since })),
  ]);
  if (!change) return [first];
  const { release, aspects, page } = change;
  const title = aspects.map((aspect) => words[`aspect:${aspect}`]).join(', ');
  const label = fill(aspects.includes('syntax') ? words.syntaxChangedIn : words.changedIn, { release });
  return [
    first,
    textNode(' · '),
    element('a', { href: relativeHref(path, { page }), title }, [textNode(label)]),
  ];
}

/** The nearest of these around a definition takes its note. */
const HOLDERS = new Set(['tr', 'figcaption', 'figure', 'p', 'li']);

function addNotes(
  content: readonly Content[],
  notes: ReadonlyMap<string, EntryNote>,
  path: string,
  words: Words,
): void {
  const held = new Map<Element, EntryNote[]>();
  function visit(nodes: readonly Content[], outer: Element | undefined): void {
    for (const node of nodes) {
      if (node.type !== 'element') continue;
      const holder = HOLDERS.has(node.tagName) ? node : outer;
      const note = notes.get(String(node.properties.id));
      if (note && holder) held.set(holder, [...(held.get(holder) ?? []), note]);
      visit(node.children, holder);
    }
  }
  visit(content, undefined);

  for (const [holder, own] of held) {
    // In running text, or among several, a note must say which name it is about.
    const needsName = own.length > 1 || holder.tagName === 'p' || holder.tagName === 'li';
    const lines = own.map((note) =>
      classed('small', 'entry-note', [
        textNode(' '),
        ...(needsName ? [element('code', {}, [textNode(note.name)]), textNode(' ')] : []),
        ...noteContent(note, path, words),
      ]),
    );
    holder.children = [
      ...holder.children,
      classed(holder.tagName === 'tr' ? 'td' : 'span', 'entry-notes', lines),
    ];
  }
}

/** Puts the notes beside the definitions of each page, before `next` gets it. */
export function withEntryNotes(
  next: PageTransform | undefined,
  notes: EntryNotes | undefined,
  words: Words,
): PageTransform | undefined {
  if (!notes) return next;
  return async (content, path) => {
    const onPage = notes.get(path);
    if (onPage) addNotes(content, onPage, path, words);
    return next ? next(content, path) : content;
  };
}
