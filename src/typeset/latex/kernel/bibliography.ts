import type { Location } from '../../../base/source/source-file.js';
import type { Bibliography, BibliographyItem, Citation } from '../../../base/tree/nodes.js';
import { braced, characters, control } from '../../../read/tex/tokens.js';
import { readNext } from '../compose.js';
import { holding } from '../held-nodes.js';
import { commaList } from '../key-values.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';
import { unnumberedHeading } from './sections.js';

/** A part of the document with a bibliography of its own. Most documents are one such part. */
export interface CitingPart {
  /** With the keys that they were written with, in order. */
  citations: { key: string; node: Citation }[];
  items: Map<string, BibliographyItem>;
  /** What `\bibliographystyle` named within it. */
  style?: { name: string; at: Location };
}

const newPart = (): CitingPart => ({ citations: [], items: new Map() });

export function citingParts(): { all: CitingPart[]; current: CitingPart } {
  const main = newPart();
  return { all: [main], current: main };
}

/** Starts a part, and gives the function that goes back to the one before. */
export function beginPart(doc: Typesetter): () => void {
  const parts = doc.state(citingParts);
  const outer = parts.current;
  parts.current = newPart();
  parts.all.push(parts.current);
  return () => {
    parts.current = outer;
  };
}

/** The items of all bibliographies, by the key of their anchor. */
export const bibliographyItems = (): Map<string, BibliographyItem> => new Map();

/** What the last `\bibliographystyle` named, and whether citations may ask for authors and years. */
export const bibliographyStyle = (): { name?: string; at?: Location; citesAuthors?: boolean } => ({});

/** Reads `{a,b}`. */
export function readCitations(doc: Typesetter, at: Location): Citation[] {
  const part = doc.state(citingParts).current;
  return commaList(doc.tex.stringArgument()).map((written) => {
    // TeX takes the braces off an item of a list.
    const key = written.replace(/^\{(.*)\}$/, '$1');
    const node: Citation = { type: 'citation', key: part.items.get(key)?.key ?? key, children: [], at };
    part.citations.push({ key, node });
    return node;
  });
}

/** A key for the anchor of a work that may stand in an earlier list too. */
export function freeKey(doc: Typesetter, key: string): string {
  const taken = doc.state(bibliographyItems);
  let free = key;
  for (let count = 2; taken.has(free); count++) free = `${key}:${count}`;
  return free;
}

/** Enters the item in the present part, whose citations then lead to it and not to another part's. */
function enterItem(doc: Typesetter, item: BibliographyItem): void {
  const { items, citations } = doc.state(citingParts).current;
  const { key } = item;
  if (!items.has(key)) item.key = freeKey(doc, key);
  if (item.key !== key)
    for (const citation of citations) if (citation.key === key) citation.node.key = item.key;
  items.set(key, item);
  doc.state(bibliographyItems).set(item.key, item);
}

/** What a class or the author makes of a label in the list, if not LaTeX's brackets. */
export function bibliographyMarker(doc: Typesetter, label: string): string | undefined {
  const format = ['bibnumfmt', '@biblabel'].find((name) => doc.tex.meaning(name).kind === 'macro');
  return format && doc.plain([control(format), ...braced(characters(label))]);
}

export function bibliographyHeading(doc: Typesetter): void {
  unnumberedHeading(doc, doc.counters.has('chapter') ? 'bibname' : 'refname');
}

/** Places an empty list under its heading. */
export function placeBibliography(doc: Typesetter): Bibliography {
  const { tex } = doc;
  const list: Bibliography = { type: 'bibliography', children: [] };
  if (tex.isDefined('bibsection'))
    doc.typeset(tex.tokens('\\bibsection\\csname bibpreamble\\endcsname\\par'));
  else bibliographyHeading(doc);
  doc.out.block(list);
  return list;
}

export function bibliography(doc: Typesetter): void {
  const { tex, out } = doc;
  /** Items with a label of their own take no number. */
  let numbered = 0;

  tex.command('cite', (token) => {
    const at = doc.startOf(token);
    const note = tex.optional();
    const list = readCitations(doc, at).flatMap((citation, index) => [
      ...characters(index > 0 ? ', ' : ''),
      holding(doc, citation),
    ]);
    // The author's `\@cite` learns from this switch whether there is a note.
    if (tex.isDefined('@cite'))
      readNext(tex, `{\\@tempswa${Boolean(note)}\\@cite`, braced(list), braced(note ?? []), '}');
    else readNext(tex, '{}[', list, note && [...characters(', '), ...braced(note)], ']');
  });
  tex.command('nocite', (token) => void readCitations(doc, doc.startOf(token)));

  doc.environment('thebibliography', () => {
    tex.argument();
    doc.resetText();
    doc.enter(placeBibliography(doc), 'blocks');
  });
  tex.command('bibitem', (token) => {
    const label = tex.optional();
    const key = tex.stringArgument();
    const list = out.closest((node) => node.type === 'bibliography') ?? out.container;
    const previous = list.children.findLast((node) => node.type === 'bibliographyItem');
    if (previous) out.leave(previous);
    else numbered = 0;
    const item: BibliographyItem = {
      type: 'bibliographyItem',
      key,
      label: label ? doc.plain(label) : String(++numbered),
      children: [],
      at: tex.at(token),
    };
    item.marker = bibliographyMarker(doc, item.label);
    enterItem(doc, item);
    out.block(item);
    out.enter(item, 'blocks');
  });

  doc.keptEnvironments.add('thebibliography#1');
  tex.lock('cite bibitem bibliography thebibliography endthebibliography');
  tex.macros({
    bibname: 'Bibliography',
    refname: 'References',
    newblock: '\\unskip\\space\\ignorespaces',
    natexlab: '#1',
    bysame: '———',
    MR: 'MR~#1',
    etalchar: '\\textsuperscript{#1}',
  });
  paperOnly(tex, { names: 'noopsort', takes: ['required'], losesNoWords: true });
}
