import { readNumber } from '../../../read/tex/quantities.js';
import { braced, Cat, control, type Token } from '../../../read/tex/tokens.js';
import { beginMath, endMath, openFormula } from '../formulas.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';

/** By family and slot in TeX's fonts. */
const ACCENTS: Readonly<Record<number, string>> = {
  ...{ 18: 'grave', 19: 'acute', 20: 'check', 21: 'breve', 22: 'bar', 23: 'mathring', 94: 'hat' },
  ...{ 95: 'dot', 126: 'tilde', 127: 'ddot', 382: 'vec', 866: 'widehat', 869: 'widetilde' },
};

/** Entering and leaving formulas. Their symbols are KaTeX's own; only what it lacks is defined here. */
export function math(doc: Typesetter): void {
  const { tex } = doc;
  tex.command('(', (token) => beginMath(doc, false, token));
  tex.command('[', (token) => beginMath(doc, true, token));
  tex.command(') ]', (token) => endMath(doc, token));
  doc.environment('math', () => openFormula(doc));
  doc.environment('displaymath', () => openFormula(doc, true));
  tex.command('ensuremath', () => {
    if (doc.inMath) tex.input.push(tex.argument());
    else doc.withArgument(() => openFormula(doc));
  });
  tex.lock('( ) [ ] ensuremath');

  tex.define('sb', { kind: 'alias', token: { cat: Cat.Subscript, text: '_' } });
  tex.define('sp', { kind: 'alias', token: { cat: Cat.Superscript, text: '^' } });
  tex.command('mathpalette', () => {
    const [macro, argument] = [tex.argument(), tex.argument()];
    const tokens: Token[] = [...macro, ...braced([control('textstyle')]), ...braced(argument)];
    tex.input.push(tokens);
  });
  tex.command('buildrel', () => {
    const above = tex.delimited([control('over')]);
    tex.input.push([control('stackrel'), ...braced(above)]);
  });
  tex.command('mathaccent', () => {
    const first = tex.nextSolid();
    tex.input.back(first);
    // A symbol such as `\cdot` may stand for its own code.
    if (first?.cat === Cat.Control) tex.input.back(control('overset'));
    else {
      const code = readNumber(tex) & 0xfff;
      if (!ACCENTS[code]) doc.diagnostics.unsupported('math', `Unknown accent code ${code}`, tex.at());
      tex.input.back(control(ACCENTS[code] ?? 'relax'));
    }
  });
  tex.command('root', () => {
    const degree = tex.delimited([control('of')]);
    tex.input.push([...tex.tokens('\\sqrt['), ...braced(degree), ...tex.tokens(']')]);
  });
  tex.macros({
    mit: '\\it',
    lefteqn: '#1',
    'mathchoice#4': '#2',
    joinrel: '\\mathrel{\\mkern-3mu}',
    relbar: '\\mathrel{-}',
    Relbar: '\\mathrel{=}',
    mapstochar: '\\mathrel{\\shortmid}\\mkern-5mu',
    Diamond: '\\lozenge',
    dotsm: '\\cdots',
    'sideset#3': '{}#1#3#2',
    iiiint: '\\mathop{\\int\\mkern-9mu\\iiint}\\nolimits',
    idotsint: '\\int\\cdots\\int',
    varbigtriangleup: '\\bigtriangleup',
    varbigtriangledown: '\\bigtriangledown',
    bordermatrix: '\\begin{matrix}#1\\end{matrix}',
    hdotsfor: '\\multicolumn{#1}{c}{\\cdots}',
    hdots: '\\dots',
    arrowvert: '\\vert',
    Arrowvert: '\\Vert',
    bracevert: '\\vert',
  });
  paperOnly(tex, { names: 'm@th nonscript displaylimits *' }, { names: 'skew', takes: ['required'] });
}
