import { newRegisters } from '../../../read/tex/registers.js';
import { braced, control, type Token } from '../../../read/tex/tokens.js';
import { declaredKeys, type Keys } from '../declarations.js';
import { openDivision } from '../kernel/displays.js';
import { addToHook } from '../kernel/hooks.js';
import { dropArguments, paperOnly, reportProse } from '../paper-only.js';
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

const MDFRAMED_KEYS: Keys = {
  honoured: 'frametitle, style',
  paper: `*color, *width, *margin, *line, hidealllines, skip*, *skip, roundcorner, shadow*, nobreak, needspace, align,
    *font, frametitlerule, frametitlealignment, splittopskip, usetwoside, ntheorem`,
};

export function mdframed(doc: Typesetter): void {
  const { tex } = doc;
  const styles = new Map<string, Token[]>();
  let general: [string, Token[]][] = [];
  function read(tokens: readonly Token[] | undefined): [string, Token[]][] {
    const own = declaredKeys(tex, tokens, { ...MDFRAMED_KEYS, owner: 'mdframed' });
    const style = styles.get(tex.string(own.get('style') ?? []));
    return [...(style ? tex.nested(() => read(style)) : []), ...own];
  }
  const define = (name: string, defaults?: readonly Token[]): void =>
    doc.environment(name, () => {
      const keys = new Map([...general, ...read(defaults), ...read(tex.optional())]);
      openFrame(doc, keys.get('frametitle'));
    });
  define('mdframed');
  tex.command('newmdenv renewmdenv', () => {
    const defaults = tex.optional();
    define(tex.stringArgument(), defaults);
  });
  tex.command('newmdtheoremenv', () => {
    reportProse(tex, 'newmdtheoremenv', new Map(read(tex.optional())).get('frametitle'));
    tex.input.back(control('newtheorem'));
  });
  tex.command('mdfsetup', () => {
    general = [...general, ...read(tex.argument())];
  });
  tex.command('mdfdefinestyle', () => void styles.set(tex.stringArgument(), tex.argument()));
  tex.command('surroundwithmdframed', () => {
    const [keys = [], name] = [tex.optional(), tex.stringArgument()];
    addToHook(doc, `env/${name}/before`, [...tex.tokens('\\begin{mdframed}['), ...keys, ...tex.tokens(']')]);
    addToHook(doc, `env/${name}/after`, tex.tokens('\\end{mdframed}'));
  });
}

/** A block that has a fixed place on paper stands where it is written. */
export function textpos(doc: Typesetter): void {
  const { tex } = doc;
  doc.environment('textblock textblock*', (name) => {
    dropArguments(tex, name, ['required', 'optional', 'parenthesised']);
    openDivision(doc, 'flushleft');
  });
  newRegisters(tex, 'dimension', 'TPHorizModule TPVertModule');
  paperOnly(
    tex,
    { names: 'textblockorigin TPGrid', takes: ['optional', 'required', 'required'] },
    { names: 'textblockcolour textblockcolor TPMargin', takes: ['star', 'required'] },
  );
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
  paperOnly(tex, { names: 'raggedcolumns flushcolumns' }, { names: 'columnbreak', takes: ['optional'] });
}

export function changepage(doc: Typesetter): void {
  doc.environment('adjustwidth adjustwidth*', () => {
    dropArguments(doc.tex, 'adjustwidth', ['optional', 'required', 'required']);
    openDivision(doc, 'flushleft');
  });
}

export function epigraph({ tex }: Typesetter): void {
  tex.macros({ epigraph: '\\begin{quote}#1\\begin{flushright}#2\\end{flushright}\\end{quote}' });
  newRegisters(tex, 'glue', 'epigraphwidth epigraphrule beforeepigraphskip afterepigraphskip');
}
