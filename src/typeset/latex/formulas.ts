import type { Formula } from '../../base/tree/nodes.js';
import type { Lexer } from '../../read/tex/lexer.js';
import { braced, Cat, control, type Token } from '../../read/tex/tokens.js';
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

/** The rest of a short paragraph in which every `$` counts. */
const REST_OF_PARAGRAPH =
  /(?:[^\n\\%]|\\(?!end\{isamarkup|end\{document|verb|url|href|lst)[\s\S]|\n(?![ \t]*\n)){0,2000}(?=\n[ \t]*\n|\\end\{(?:isamarkup|document))/y;

/** Whether the `$` that has just been read from the file opens no formula. */
function isStray(lexer: Lexer): boolean {
  if (lexer.lookingAt(CLOSING_SHIFT) === undefined) return true;
  // In `it costs $5 if $x$ holds`, the price would take the formula's opening `$` and turn the rest inside out.
  const rest = lexer.lookingAt(/[\d\s.,)]/y) && lexer.lookingAt(REST_OF_PARAGRAPH);
  return !!rest && rest.replace(/\\[\s\S]|[^$]/g, '').length % 2 === 0;
}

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
  const { lexer } = tex.input;
  const inProse = !open && !doc.out.closest((node) => node.type === 'formula');
  if (inProse && lexer && token.stream === lexer.stream && isStray(lexer)) return false;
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
  if (glyph === undefined) return false;
  const count = glyph ? 0 : (ARGUMENT_COUNTS.find(([names]) => names.test(name))?.[1] ?? 0);
  const next = count === 1 && doc.inMath ? doc.tex.peek() : undefined;
  const isBraced = next && doc.tex.categoryOf(next) === Cat.BeginGroup;
  const operands = Array.from({ length: isBraced ? 0 : count }, () => braced(doc.tex.argument())).flat();
  if (!doc.inMath && !glyph) {
    if (count > 0) doc.tex.input.push([control('ensuremath'), ...braced([control(name), ...operands])]);
    return count > 0;
  }
  const source = /^[A-Za-z]/.test(name) ? `\\${name} ` : `\\${name}`;
  if (!doc.inMath) {
    doc.out.embed({ ...formula(doc), children: [{ type: 'mathSource', value: source, text: glyph }] });
    return true;
  }
  doc.out.math(source, glyph);
  doc.tex.input.push(operands);
  return true;
}
