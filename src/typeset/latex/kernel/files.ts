import { limits } from '../../../base/source/limits.js';
import type { Location } from '../../../base/source/source-file.js';
import { Stream } from '../../../base/tree/stream.js';
import { LimitExceeded } from '../../../read/tex/budget.js';
import { conditional } from '../../../read/tex/conditionals.js';
import { Lexer } from '../../../read/tex/lexer.js';
import { acceptKeyword, readNumber } from '../../../read/tex/quantities.js';
import { Cat, control, detokenize, type Token } from '../../../read/tex/tokens.js';
import { caseHint, findFile } from '../host.js';
import { commaList } from '../key-values.js';
import type { Typesetter } from '../typesetter.js';
import { fileContents, writtenFile } from './file-contents.js';

/** The files that are being read, outermost first. */
const openFiles = (): Stream[] => [];

const pathOf = (stream: Stream): string => stream.locate(0).file.path;

/** Whether what is being read is part of a theory. */
const inTheory = (doc: Typesetter): boolean =>
  doc.state(openFiles).some((stream) => pathOf(stream).endsWith('.thy'));

/** Reads the stream next. `onEnd` runs when it is used up. */
export function inputStream(doc: Typesetter, stream: Stream, at: Location, onEnd?: () => void): void {
  const open = doc.state(openFiles);
  // A generated stream has the path of the file that asked for it, so the text must agree too.
  const start = open.findIndex((other) => pathOf(other) === pathOf(stream) && other.text === stream.text);
  if (start >= 0 || doc.tex.input.fileDepth >= limits.inputDepth) {
    const cycle = [...open.slice(Math.max(0, start)), stream].map(pathOf).join(' → ');
    doc.diagnostics.error('input-cycle', `Files read one another without end: ${cycle}`, at);
    onEnd?.();
    return;
  }
  open.push(stream);
  doc.tex.input.pushFile(new Lexer(stream), () => {
    open.pop();
    onEnd?.();
  });
}

export function readStream(doc: Typesetter, path: string, at: Location): Stream | undefined {
  const file = doc.host.files.read(path, at);
  return file && Stream.of({ text: file.text.endsWith('\n') ? file.text : `${file.text}\n`, at: file.at(0) });
}

/** A name in braces, or as plain TeX writes it, up to a space. */
function readFileName(doc: Typesetter): string {
  const { tex } = doc;
  let token = tex.nextExpandedSolid();
  if (token?.cat === Cat.BeginGroup) return tex.string(tex.groupContent(token)).replaceAll('"', '');
  const name: Token[] = [];
  for (
    ;
    token && token.cat !== Cat.Space && token.cat !== Cat.Control && token.cat !== Cat.EndGroup;
    token = tex.nextExpanded()
  )
    name.push(token);
  if (token?.cat !== Cat.Space) tex.input.back(token);
  return detokenize(name);
}

export function files(doc: Typesetter): void {
  const { tex, host } = doc;
  const spellings = (name: string): string[] => (name.endsWith('.tex') ? [name] : [`${name}.tex`, name]);

  let inputs = 0;

  function find(name: string, at: Location): Stream | undefined {
    if (++inputs > limits.inputs)
      throw new LimitExceeded('limit-inputs', `Files are read more than ${limits.inputs} times`);
    const generated = host.generated(name.replace(/\.tex$/, ''), at);
    const path = generated ? undefined : findFile(host, spellings(name));
    const written = writtenFile(doc, spellings(name));
    if (written) return Stream.of(written);
    return path ? readStream(doc, path, at) : generated;
  }

  const bare = (name: string): string => name.replace(/^\.\/|\.tex$/g, '');
  let includedOnly: string[] | undefined;
  tex.command('includeonly', () => {
    includedOnly = commaList(tex.stringArgument()).map(bare);
  });

  tex.command('input include @input', (token) => {
    const name = readFileName(doc);
    const at = tex.at(token);
    if (token.text === 'include') {
      doc.out.endParagraph();
      if (includedOnly && !includedOnly.includes(bare(name))) return;
      tex.input.back(control('par'));
    }
    const stream = find(name, at);
    if (stream) inputStream(doc, stream, at);
    else if (!findFile(host, spellings(name))) {
      const hint = caseHint(host, [...spellings(name), `${name.replace(/\.tex$/, '')}.thy`]);
      // What a theory reads is often made by a build script, and the theory is whole without it.
      // LaTeX itself goes on without a file for `\include`.
      const report = inTheory(doc) || token.text !== 'input' ? 'warn' : 'error';
      doc.diagnostics[report]('missing-file', `There is no theory or file ${name}`, at, hint);
    }
  });
  tex.command('IfFileExists InputIfFileExists', (token) => {
    const name = tex.stringArgument();
    const [yes, no] = [tex.argument(), tex.argument()];
    const stream = find(name, tex.at(token));
    if (stream && token.text === 'InputIfFileExists') inputStream(doc, stream, tex.at(token));
    tex.input.push(stream ? yes : no);
  });
  // Styles open a file only to learn whether it is there.
  const opened = new Set<number>();
  tex.command('openin', () => {
    const number = readNumber(tex);
    acceptKeyword(tex, '=');
    const names = spellings(readFileName(doc));
    if (findFile(host, names) || writtenFile(doc, names)) opened.add(number);
    else opened.delete(number);
  });
  tex.command('closein', () => void opened.delete(readNumber(tex)));
  tex.define(
    'ifeof',
    conditional(tex, () => !opened.has(readNumber(tex))),
  );
  fileContents(doc);
  tex.command('endinput', () => tex.input.innermostFile?.stopAfterLine());
}
