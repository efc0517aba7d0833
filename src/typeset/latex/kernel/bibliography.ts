import { type Excerpt, type Location, SourceFile } from '../../../base/source/source-file.js';
import type { Bibliography, BibliographyItem, Citation } from '../../../base/tree/nodes.js';
import { Stream } from '../../../base/tree/stream.js';
import { formatBibliography } from '../../../read/bibtex/bibliography.js';
import { type Catcodes, DOCUMENT_CATCODES, withCatcodes } from '../../../read/tex/catcodes.js';
import { tokenize } from '../../../read/tex/lexer.js';
import { braced, Cat, characters, control, nodeToken, type Token } from '../../../read/tex/tokens.js';
import { readNext } from '../compose.js';
import { caseHint, findFile } from '../host.js';
import { ignore } from '../ignore.js';
import { commaList } from '../key-values.js';
import type { Typesetter } from '../typesetter.js';
import { writtenFile } from './file-contents.js';
import { unnumberedHeading } from './sections.js';

/** An entry has no comments: its `%` is part of an address. */
const ENTRY_CATCODES = withCatcodes(DOCUMENT_CATCODES, '%', Cat.Other);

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

/** The tokens of what a database holds, for which `place` is the nearest location. */
export function entryTokens(source: string, place: Location, catcodes: Catcodes = ENTRY_CATCODES): Token[] {
  return tokenize(new Stream(place).write(source, place), catcodes);
}

export function preambleTokens(preamble: readonly Excerpt[]): Token[] {
  return preamble.flatMap(({ text, at }) => entryTokens(`${text}\n`, at, DOCUMENT_CATCODES));
}

/** What a class or the author makes of a label in the list, if not LaTeX's brackets. */
export function markerOf(doc: Typesetter, label: string): string | undefined {
  const format = ['bibnumfmt', '@biblabel'].find((name) => doc.tex.meaning(name).kind === 'macro');
  return format && doc.plain([control(format), ...braced(characters(label))]);
}

export function readDatabase(doc: Typesetter, name: string, at: Location): SourceFile[] {
  const names = [name.endsWith('.bib') ? name : `${name}.bib`];
  const written = writtenFile(doc, names);
  // Blank lines stand in for what comes before it, so that faults are reported at their own lines.
  if (written)
    return [
      new SourceFile(
        written.at.file.path,
        written.at.file.text.slice(0, written.at.offset).replace(/[^\n]/g, ' ') + written.text,
      ),
    ];
  const path = findFile(doc.host, names);
  const message = `There is no bibliography ${names[0]}`;
  const hint = path ? undefined : caseHint(doc.host, names);
  // Isabelle's template names root.bib, and Isabelle runs BibTeX only if that file is there.
  if (!path && name === 'root') {
    doc.atEnd.push(() => {
      const isCited = doc.state(citingParts).all.some(({ citations }) => citations.length > 0);
      if (isCited || hint) doc.diagnostics.warn('missing-file', message, at, hint);
    });
  } else if (!path) doc.diagnostics.error('missing-file', message, at, hint);
  const file = path && doc.host.files.read(path, at);
  return file ? [file] : [];
}

export function bibliographyHeading(doc: Typesetter): void {
  unnumberedHeading(doc, doc.counters.has('chapter') ? 'bibname' : 'refname');
}

export function bibliography(doc: Typesetter): void {
  const { tex, out } = doc;
  const style = doc.state(bibliographyStyle);
  const parts = doc.state(citingParts);
  /** Items with a label of their own take no number. */
  let numbered = 0;

  tex.command('cite', (token) => {
    const at = doc.startOf(token);
    const note = tex.optional();
    const list = readCitations(doc, at).flatMap((citation, index) => [
      ...characters(index > 0 ? ', ' : ''),
      nodeToken(citation),
    ]);
    // The author's `\@cite` learns from this switch whether there is a note.
    if (tex.isDefined('@cite'))
      readNext(tex, `{\\@tempswa${Boolean(note)}\\@cite`, braced(list), braced(note ?? []), '}');
    else readNext(tex, '{}[', list, note && [...characters(', '), ...braced(note)], ']');
  });
  tex.command('nocite', (token) => void readCitations(doc, doc.startOf(token)));

  function open(): Bibliography {
    const list: Bibliography = { type: 'bibliography', children: [] };
    if (tex.isDefined('bibsection'))
      doc.typeset(tex.tokens('\\bibsection\\csname bibpreamble\\endcsname\\par'));
    else bibliographyHeading(doc);
    out.block(list);
    return list;
  }

  doc.environment('thebibliography', () => {
    tex.argument();
    doc.resetText();
    doc.enter(open(), 'blocks');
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
    item.marker = markerOf(doc, item.label);
    enterItem(doc, item);
    out.block(item);
    out.enter(item, 'blocks');
  });

  tex.command('bibliographystyle', (token) => {
    style.name = tex.stringArgument();
    style.at = tex.at(token);
    parts.current.style = { name: style.name, at: style.at };
  });
  tex.command('bibliography', (token) => {
    const at = tex.at(token);
    const databases = commaList(tex.stringArgument()).flatMap((name) => readDatabase(doc, name, at));
    if (databases.length === 0) return;
    const list = open();
    const part = parts.current;
    // Citations may still come, in an appendix.
    doc.atEnd.push(() => {
      const { name = 'plain', at: styleAt = at } = part.style ?? style;
      const styleFile = findFile(doc.host, [`${name}.bst`]);
      const { preamble, entries } = formatBibliography({
        databases,
        style: name,
        styleAt,
        styleSource: styleFile && doc.host.files.read(styleFile, styleAt)?.text,
        citesAuthors: style.citesAuthors === true,
        cited: [...new Set(part.citations.map(({ key }) => key))],
        diagnostics: doc.diagnostics,
      });
      const items = entries.flatMap(({ key, label, text, at: place }) => [
        ...entryTokens(`\\bibitem${label === undefined ? '' : `[{${label}}]`}`, place),
        ...braced(characters(key)),
        ...entryTokens(text, place),
        control('par'),
      ]);
      doc.lenient.value = true;
      parts.current = part;
      doc.fill(list, 'blocks', [...preambleTokens(preamble), ...items]);
    });
  });

  doc.keptEnvironments.add('thebibliography#1');
  tex.lock('cite bibitem bibliography thebibliography endthebibliography');
  tex.macros({
    bibname: 'Bibliography',
    refname: 'References',
    newblock: '',
    natexlab: '#1',
    bysame: '———',
    MR: 'MR~#1',
    etalchar: '\\textsuperscript{#1}',
  });
  ignore(tex, { m: 'noopsort' });
}
