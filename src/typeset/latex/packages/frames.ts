import { newRegisters } from '../../../read/tex/registers.js';
import { braced, control, type Token } from '../../../read/tex/tokens.js';
import { ignore, skipArguments } from '../ignore.js';
import { openDivision } from '../kernel/displays.js';
import { keyValues } from '../key-values.js';
import type { Typesetter } from '../typesetter.js';

function openFrame(doc: Typesetter, title: readonly Token[] | undefined): void {
  openDivision(doc, 'framed');
  if (title) doc.tex.input.push([control('textbf'), ...braced(title), control('par')]);
}

export function framed(doc: Typesetter): void {
  const { tex } = doc;
  doc.environment('framed oframed shaded shaded* snugshade snugshade*', () => openFrame(doc, undefined));
  doc.environment('titled-frame', () => openFrame(doc, tex.argument()));
  doc.environment('leftbar', () => openDivision(doc, 'quote'));
  doc.environment('MakeFramed', () => {
    tex.argument();
    openFrame(doc, undefined);
  });
  newRegisters(tex, 'dimension', 'FrameRule FrameSep OuterFrameSep');
  tex.macros({ FrameCommand: '', FrameRestore: '' });
}

export function mdframed(doc: Typesetter): void {
  const { tex } = doc;
  const define = (name: string, defaults: readonly Token[] = []): void =>
    doc.environment(name, () => {
      const keys = new Map([...keyValues(tex, defaults), ...keyValues(tex, tex.optional())]);
      openFrame(doc, keys.get('frametitle'));
    });
  define('mdframed');
  tex.command('newmdenv renewmdenv', () => {
    const defaults = tex.optional();
    define(tex.stringArgument(), defaults);
  });
  tex.command('newmdtheoremenv', () => {
    tex.optional();
    tex.input.back(control('newtheorem'));
  });
  ignore(tex, { m: 'mdfsetup', mm: 'mdfdefinestyle', om: 'surroundwithmdframed' });
}

/** A page that scrolls has no use for columns. */
export function multicol(doc: Typesetter): void {
  const { tex, out } = doc;
  doc.environment(
    'multicols multicols*',
    () => {
      tex.argument();
      const [preface = []] = [tex.optional(), tex.optional()];
      tex.input.push([control('par'), ...preface, control('par')]);
    },
    () => out.endParagraph(),
  );
  newRegisters(tex, 'glue', 'multicolsep premulticols postmulticols multicolbaselineskip');
  ignore(tex, { '': 'raggedcolumns flushcolumns', o: 'columnbreak' });
}

export function changepage(doc: Typesetter): void {
  doc.environment('adjustwidth adjustwidth*', () => {
    skipArguments(doc.tex, 'omm');
    openDivision(doc, 'flushleft');
  });
}

export function epigraph({ tex }: Typesetter): void {
  tex.macros({ epigraph: '\\begin{quote}#1\\begin{flushright}#2\\end{flushright}\\end{quote}' });
  newRegisters(tex, 'glue', 'epigraphwidth epigraphrule beforeepigraphskip afterepigraphskip');
}
