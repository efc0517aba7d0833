import { type Excerpt, type Location, SourceFile } from '../../../base/source/source-file.js';
import { Stream } from '../../../base/tree/stream.js';
import {
  type BibliographyRequest,
  formatBibliography,
  isExactStyle,
  runStyleFile,
} from '../../../read/bibtex/bibliography.js';
import { type Catcodes, DOCUMENT_CATCODES, withCatcodes } from '../../../read/tex/catcodes.js';
import { tokenize } from '../../../read/tex/lexer.js';
import { braced, Cat, characters, control, type Token } from '../../../read/tex/tokens.js';
import { caseHint, findFile } from '../host.js';
import { commaList } from '../key-values.js';
import type { Typesetter } from '../typesetter.js';
import { bibliographyStyle, citingParts, placeBibliography } from './bibliography.js';
import { writtenFile } from './file-contents.js';
import { inputStream } from './files.js';

/** An entry has no comments: its `%` is part of an address. */
const ENTRY_CATCODES = withCatcodes(DOCUMENT_CATCODES, '%', Cat.Other);

/** The tokens of what a database holds, for which `place` is the nearest location. */
export function entryTokens(source: string, place: Location, catcodes: Catcodes = ENTRY_CATCODES): Token[] {
  return tokenize(new Stream(place).write(source, place), catcodes);
}

export function preambleTokens(preamble: readonly Excerpt[]): Token[] {
  return preamble.flatMap(({ text, at }) => entryTokens(`${text}\n`, at, DOCUMENT_CATCODES));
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

/** What the style's own file writes, if that lies beside the document and no built-in style is its equal. */
function writtenByStyleFile(doc: Typesetter, request: BibliographyRequest): Stream | undefined {
  const name = request.style.replace(/\.bst$/, '');
  const path = isExactStyle(name) ? undefined : findFile(doc.host, [`${name}.bst`]);
  const file = path && doc.host.files.read(path, request.styleAt);
  const written = file && runStyleFile(file, request);
  if (!written) return undefined;
  const stream = new Stream(request.styleAt);
  for (const { text, at } of written) stream.write(text, at);
  return stream;
}

function builtInItems(request: BibliographyRequest): Token[] {
  const { preamble, entries } = formatBibliography(request);
  const items = entries.flatMap(({ key, label, text, at }) => [
    ...entryTokens(`\\bibitem${label === undefined ? '' : `[{${label}}]`}`, at),
    ...braced(characters(key)),
    ...entryTokens(text, at),
    control('par'),
  ]);
  return [...preambleTokens(preamble), ...items];
}

/** `\bibliography`, for which isadoc does BibTeX's work. */
export function bibtex(doc: Typesetter): void {
  const { tex } = doc;
  const style = doc.state(bibliographyStyle);
  const parts = doc.state(citingParts);

  tex.command('bibliographystyle', (token) => {
    style.name = tex.stringArgument();
    style.at = tex.at(token);
    parts.current.style = { name: style.name, at: style.at };
  });
  tex.command('bibliography', (token) => {
    const at = tex.at(token);
    const databases = commaList(tex.stringArgument()).flatMap((name) => readDatabase(doc, name, at));
    if (databases.length === 0) return;
    const list = placeBibliography(doc);
    const part = parts.current;
    // Citations may still come, in an appendix.
    doc.atEnd.push(() => {
      const { name = 'plain', at: styleAt = at } = part.style ?? style;
      const request: BibliographyRequest = {
        databases,
        style: name,
        styleAt,
        citesAuthors: style.citesAuthors === true,
        cited: [...new Set(part.citations.map(({ key }) => key))],
        diagnostics: doc.diagnostics,
      };
      const stream = writtenByStyleFile(doc, request);
      // It is read as a file, since a style may write comments and change category codes.
      if (stream) tex.command('@input@bbl', () => inputStream(doc, stream, at));
      doc.lenient.value = true;
      parts.current = part;
      doc.fill(list, 'blocks', stream ? [control('@input@bbl')] : builtInItems(request));
    });
  });
}
