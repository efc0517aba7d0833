import { type Location, SourceFile } from '../../../base/source/source-file.js';
import type { Bibliography, BibliographyItem, Citation } from '../../../base/tree/nodes.js';
import { Stream } from '../../../base/tree/stream.js';
import { formatBibliography } from '../../../read/bibtex/bibliography.js';
import { DOCUMENT_CATCODES, withCatcodes } from '../../../read/tex/catcodes.js';
import { tokenize } from '../../../read/tex/lexer.js';
import { braced, Cat, characters, control, type Token } from '../../../read/tex/tokens.js';
import { caseHint, findFile } from '../host.js';
import { ignore } from '../ignore.js';
import { commaList } from '../key-values.js';
import type { Typesetter } from '../typesetter.js';
import { writtenFile } from './file-contents.js';
import { unnumberedHeading } from './sections.js';

/** An entry has no comments: its `%` is part of an address. */
const ENTRY_CATCODES = withCatcodes(DOCUMENT_CATCODES, '%', Cat.Other);

/** The keys that have been cited, in order. */
const citedKeys = (): Set<string> => new Set();

/** The items of the bibliography, by key. */
export const bibliographyItems = (): Map<string, BibliographyItem> => new Map();

/** What `\bibliographystyle` named. */
export const bibliographyStyle = (): { name?: string; at?: Location } => ({});

/** Reads `{a,b}`. */
export function readCitations(doc: Typesetter, at: Location): Citation[] {
  return commaList(doc.tex.stringArgument()).map((written) => {
    // TeX takes the braces off an item of a list.
    const key = written.replace(/^\{(.*)\}$/, '$1');
    doc.state(citedKeys).add(key);
    return { type: 'citation', key, children: [], at };
  });
}

/** What a class or the author makes of a label in the list, if not LaTeX's brackets. */
export function markerOf(doc: Typesetter, label: string): string | undefined {
  const format = ['bibnumfmt', '@biblabel'].find((name) => doc.tex.meaning(name).kind === 'macro');
  return format && doc.plain([control(format), ...braced(characters(label))]);
}

function readDatabase(doc: Typesetter, name: string, at: Location): SourceFile[] {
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
  // Isabelle's template names root.bib, and Isabelle runs BibTeX only if that file is there.
  const report = name === 'root' ? 'warn' : 'error';
  if (!path)
    doc.diagnostics[report](
      'missing-file',
      `There is no bibliography ${names[0]}`,
      at,
      caseHint(doc.host, names),
    );
  const file = path && doc.host.files.read(path, at);
  return file ? [file] : [];
}

export function bibliography(doc: Typesetter): void {
  const { tex, out } = doc;
  const style = doc.state(bibliographyStyle);
  /** Items with a label of their own take no number. */
  let numbered = 0;

  tex.command('cite', (token) => {
    const at = doc.startOf(token);
    const note = tex.optional();
    out.text('[');
    for (const [index, citation] of readCitations(doc, at).entries()) {
      if (index > 0) out.text(', ');
      out.inline(citation);
    }
    tex.input.push([...(note ? [...characters(', '), ...braced(note)] : []), ...characters(']')]);
  });
  tex.command('nocite', (token) => void readCitations(doc, doc.startOf(token)));

  function open(): Bibliography {
    const list: Bibliography = { type: 'bibliography', children: [] };
    unnumberedHeading(doc, doc.counters.has('chapter') ? 'bibname' : 'refname');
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
    doc.state(bibliographyItems).set(key, item);
    out.block(item);
    out.enter(item, 'blocks');
  });

  tex.command('bibliographystyle', (token) => {
    style.name = tex.stringArgument();
    style.at = tex.at(token);
  });
  tex.command('bibliography', (token) => {
    const at = tex.at(token);
    const databases = commaList(tex.stringArgument()).flatMap((name) => readDatabase(doc, name, at));
    if (databases.length === 0) return;
    const list = open();
    // Citations may still come, in an appendix.
    doc.atEnd.push(() => {
      const request = {
        databases,
        style: style.name ?? 'plain',
        styleAt: style.at ?? at,
        diagnostics: doc.diagnostics,
      };
      const { preamble, entries } = formatBibliography({ ...request, cited: [...doc.state(citedKeys)] });
      const read = (source: string, place: Location, catcodes = ENTRY_CATCODES): Token[] =>
        tokenize(new Stream(place).write(source, place), catcodes);
      const items = entries.flatMap(({ key, label, text, at: place }) => [
        ...read(`\\bibitem${label === undefined ? '' : `[{${label}}]`}`, place),
        ...braced(characters(key)),
        ...read(text, place),
        control('par'),
      ]);
      doc.lenient.value = true;
      doc.fill(list, 'blocks', [
        ...preamble.flatMap((excerpt) => read(`${excerpt.text}\n`, excerpt.at, DOCUMENT_CATCODES)),
        ...items,
      ]);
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
