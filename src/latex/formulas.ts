import { braced, Cat, type Token } from '../tex/tokens.js';
import type { Formula } from '../tree/nodes.js';
import type { Typesetter } from './typesetter.js';

const ESCAPED: Readonly<Record<string, string>> = {
  '#': '\\#',
  $: '\\$',
  '%': '\\%',
  '&': '\\&',
  _: '\\_',
  '{': '\\{',
  '}': '\\}',
  '\\': '\\backslash ',
  '^': '\\text{\\textasciicircum}',
  '~': '\\text{\\textasciitilde}',
};

/** KaTeX's commands that take arguments. LaTeX grabs those before it expands them, so they need braces. */
const ARGUMENT_COUNTS: readonly (readonly [RegExp, number])[] = [
  [/^([cdt]?frac|[dt]?binom|stackrel|overset|underset)$/, 2],
  [
    /^(math(bf|it|rm|sf|tt|cal|bb|frak|scr|normal)|boldsymbol|bm|pmb|overline|underline|hat|bar|vec|tilde|dot|wide\w+)$/,
    1,
  ],
];

/** A closing `$` within the paragraph. */
const CLOSING_SHIFT = /(?:[^$\n\\]|\\(?!end\{isamarkup)[\s\S]|\n(?![ \t]*\n)){0,20000}(?:\$|\\\)|$)/y;

export function formula(doc: Typesetter, display: Formula['display'] = 'none'): Formula {
  return { type: 'formula', display, children: [], at: doc.tex.at() };
}

/** Opens a formula that lasts until the present group ends. */
export function openFormula(doc: Typesetter, display = false): void {
  doc.grid.value = undefined;
  if (display && doc.out.mode === 'blocks') doc.openBlock(formula(doc, 'block'), 'math');
  else doc.openInline(formula(doc, display ? 'style' : 'none'), 'math');
}

export function beginMath(doc: Typesetter, display: boolean, token?: Token): void {
  if (doc.groups.isFull) {
    doc.groups.refuse(doc.tex.at(token), false);
    return;
  }
  doc.groups.begin('math', display ? 'display' : 'inline', doc.tex.at(token));
  openFormula(doc, display);
}

export function endMath(doc: Typesetter, token: Token): void {
  const group = doc.groups.find('math');
  if (group) doc.groups.end(group);
  else doc.diagnostics.warn('unbalanced-group', 'This closes no formula', doc.tex.at(token));
}

/** Acts on `$`, or says that it is a stray one. */
export function mathShift(doc: Typesetter, token: Token): boolean {
  const { tex } = doc;
  const open = doc.inMath ? doc.groups.find('math') : undefined;
  if (doc.inMath && !open) return false;
  const fromFile = token.stream !== undefined && token.stream === tex.input.lexer?.stream;
  if (!open && fromFile && tex.input.lexer?.lookingAt(CLOSING_SHIFT) === undefined) return false;
  const mayBeDouble = open ? open.name === 'display' : doc.out.mode === 'blocks';
  const double = mayBeDouble && tex.peek()?.cat === Cat.MathShift;
  if (double) tex.input.next();
  if (open) doc.groups.end(open);
  else beginMath(doc, double, token);
  return true;
}

export function mathCharacter(doc: Typesetter, character: string): void {
  doc.out.math(ESCAPED[character] ?? character, character);
}

/** Hands `\name` to KaTeX if it knows it. Outside a formula, a symbol gets one of its own. */
export function passToKatex(doc: Typesetter, name: string): boolean {
  const glyph = doc.host.katex.glyph(name);
  if (glyph === undefined || (!doc.inMath && !glyph)) return false;
  const source = /^[A-Za-z]/.test(name) ? `\\${name} ` : `\\${name}`;
  if (!doc.inMath) {
    doc.out.embed({ ...formula(doc), children: [{ type: 'mathSource', value: source, text: glyph }] });
    return true;
  }
  doc.out.math(source, glyph);
  const count = glyph ? 0 : (ARGUMENT_COUNTS.find(([names]) => names.test(name))?.[1] ?? 0);
  doc.tex.input.push(Array.from({ length: count }, () => braced(doc.tex.argument())).flat());
  return true;
}
