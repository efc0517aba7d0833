import { isMathActive } from '../../read/tex/character-codes.js';
import { assignRegister } from '../../read/tex/registers.js';
import { Cat, type Token } from '../../read/tex/tokens.js';
import { mathCharacter, mathShift, passToKatex } from './formulas.js';
import { isDefinedCharacter } from './kernel/unicode-characters.js';
import { unknownMacro } from './kernel/unknown.js';
import { applyLigatures } from './ligatures.js';
import { formalStyle, placeNode } from './pending.js';
import type { Typesetter } from './typesetter.js';

/** The special characters that a package has made harmless outside formulas. */
export const ordinaryInText = (): Set<string> => new Set();

/** TeX's main loop: acts on each token that expansion leaves, until the input ends. */
export function digest(doc: Typesetter): void {
  for (let token = doc.tex.nextExpanded(); token; token = doc.tex.nextExpanded()) act(doc, token);
}

function act(doc: Typesetter, token: Token): void {
  const { tex, out, groups } = doc;
  switch (token.cat) {
    case Cat.Control:
    case Cat.Active:
      return actOnMeaning(doc, token);
    case Cat.Node:
      return token.node && placeNode(doc, token.node);
    case Cat.BeginGroup:
      return beginBrace(doc, token);
    case Cat.EndGroup:
      return groups.endPlain('brace', tex.at(token));
    case Cat.MathShift:
      return mathShift(doc, token) ? undefined : stray(doc, token);
    case Cat.Alignment:
      return doc.grid.value ? doc.grid.value.nextCell() : stray(doc, token);
    case Cat.Parameter:
      return stray(doc, token);
    case Cat.Superscript:
    case Cat.Subscript:
      return doc.inMath ? out.math(token.cat === Cat.Subscript ? '_' : '^', '') : stray(doc, token);
    case Cat.Space:
      return out.isVertical || doc.inMath ? undefined : textRun(doc, token);
    default:
      if (isDefinedCharacter(doc, token)) return tex.input.back({ ...token, cat: Cat.Active });
      return doc.inMath ? characterInMath(doc, token) : textRun(doc, token);
  }
}

function actOnMeaning(doc: Typesetter, token: Token): void {
  const meaning = doc.tex.meaningOf(token);
  if (meaning.kind === 'command') meaning.run(token);
  else if (meaning.kind === 'alias') act(doc, { ...meaning.token, stream: undefined });
  else if (meaning.kind === 'register') assignRegister(doc.tex, meaning);
  else if (meaning.kind === 'undefined' && token.cat === Cat.Active) doc.out.text(token.text);
  // Styles make a symbol `\undefined` before they declare it anew from a font.
  else if (meaning.kind === 'undefined' && ![meaning.name, token.text].some((name) => passToKatex(doc, name)))
    unknownMacro(doc, /^@?undefined$/.test(meaning.name) ? token.text : meaning.name, token);
}

function characterInMath(doc: Typesetter, token: Token): void {
  const { tex } = doc;
  const active = { ...token, cat: Cat.Active };
  if (isMathActive(tex, token.text) && tex.meaningOf(active).kind === 'macro') tex.input.back(active);
  else mathCharacter(doc, token.text);
}

function beginBrace(doc: Typesetter, token: Token): void {
  const at = doc.tex.at(token);
  if (doc.groups.isFull) {
    doc.groups.refuse(at, true);
    return;
  }
  doc.groups.begin('brace', '', at);
  if (!doc.inMath) return;
  const formula = doc.out.container;
  doc.out.math('{', '');
  doc.tex.scope.onLeave(() => {
    if (doc.out.container === formula) doc.out.math('}', '');
  });
}

/** Takes all the characters up to the next command at once, since ligatures join them. */
function textRun(doc: Typesetter, first: Token): void {
  const { tex, out } = doc;
  let run = '';
  let token: Token | undefined = first;
  for (
    ;
    token && (token.cat === Cat.Letter || token.cat === Cat.Other || token.cat === Cat.Space);
    token = tex.input.next()
  ) {
    if (isDefinedCharacter(doc, token)) break;
    run += token.text + (tex.input.lexer?.plainRun(tex.catcodes.value) ?? '');
  }
  tex.input.back(token);
  out.text(inTypewriter(doc) ? run : applyLigatures(doc, run));
}

/** Typewriter type has no ligatures, so `-->` and a backquote stay what they are. */
function inTypewriter(doc: Typesetter): boolean {
  const { font, codeVariant, container, mode } = doc.out;
  if (font.value.family === 'mono' || codeVariant.value === 'verbatim') return true;
  if (container.type === 'code') return container.variant !== 'italic';
  return codeVariant.value === 'formal' && mode === 'blocks' && doc.state(formalStyle).value === 'mono';
}

function stray(doc: Typesetter, token: Token): void {
  const character = token.text;
  if (!doc.lenient.value && !doc.state(ordinaryInText).has(character)) {
    const escaped = character === '^' ? '\\^{}' : `\\${character}`;
    const message = `A ${character} means something else to LaTeX; it is kept as text`;
    doc.diagnostics.warn('stray-character', message, doc.tex.at(token), `Write ${escaped}`);
  }
  if (doc.inMath) mathCharacter(doc, character);
  else doc.out.text(character);
}
