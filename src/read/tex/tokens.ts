import type { Location } from '../../base/source/source-file.js';
import type { Node } from '../../base/tree/nodes.js';
import type { Stream } from '../../base/tree/stream.js';
import { plainText } from '../../base/tree/walk.js';

/** TeX's category codes, and two more for tokens that are no characters. */
export const Cat = {
  Escape: 0,
  BeginGroup: 1,
  EndGroup: 2,
  MathShift: 3,
  Alignment: 4,
  EndOfLine: 5,
  Parameter: 6,
  Superscript: 7,
  Subscript: 8,
  Ignored: 9,
  Space: 10,
  Letter: 11,
  Other: 12,
  Active: 13,
  Comment: 14,
  Invalid: 15,
  Control: 16,
  Node: 17,
} as const;

export interface Token {
  readonly cat: number;
  /** The character, or the control sequence's name. */
  readonly text: string;
  readonly node?: Node | undefined;
  /** Absent from tokens that isadoc makes up. */
  readonly stream?: Stream | undefined;
  readonly offset?: number;
}

const OPEN_BRACE: Token = { cat: Cat.BeginGroup, text: '{' };
export const CLOSE_BRACE: Token = { cat: Cat.EndGroup, text: '}' };
export const SPACE: Token = { cat: Cat.Space, text: ' ' };

export function control(name: string): Token {
  return { cat: Cat.Control, text: name };
}

export function nodeToken(node: Node): Token {
  return { cat: Cat.Node, text: '', node };
}

export function braced(tokens: readonly Token[]): Token[] {
  return [OPEN_BRACE, ...tokens, CLOSE_BRACE];
}

/** The text as tokens that mean nothing but themselves, as `\string` and `\the` give them. */
export function characters(text: string): Token[] {
  return Array.from(text, (character) => (character === ' ' ? SPACE : { cat: Cat.Other, text: character }));
}

/** The name under which a control sequence or an active character has its meaning. */
export function nameOf(token: Token): string | undefined {
  if (token.cat === Cat.Control) return token.text;
  return token.cat === Cat.Active ? activeName(token.text) : undefined;
}

export function activeName(character: string): string {
  return `active ${character}`;
}

export function isControl(token: Token | undefined, name: string): boolean {
  return token?.cat === Cat.Control && token.text === name;
}

export function isCharacter(token: Token | undefined, character: string): boolean {
  return token?.text === character && token.cat !== Cat.Control;
}

/** How the token changes the depth of braces. */
export function nesting({ cat }: Token): number {
  return Number(cat === Cat.BeginGroup) - Number(cat === Cat.EndGroup);
}

export function sameToken(a: Token, b: Token): boolean {
  return a.cat === b.cat && a.text === b.text && a.node === b.node;
}

export function locationOf(token: Token | undefined): Location | undefined {
  return token?.stream?.locate(token.offset ?? 0);
}

/** The tokens as TeX source. */
export function detokenize(tokens: readonly Token[]): string {
  let source = '';
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    if (token.node) source += plainText([token.node]);
    else if (token.cat !== Cat.Control) source += token.text;
    else {
      const runsOn = /[A-Za-z@]$/.test(token.text) && tokens[index + 1]?.cat === Cat.Letter;
      source += `\\${token.text}${runsOn ? ' ' : ''}`;
    }
  }
  return source;
}

/** Splits at each separator that stands outside braces and environments. */
export function splitTokens(tokens: readonly Token[], isSeparator: (token: Token) => boolean): Token[][] {
  let piece: Token[] = [];
  const pieces = [piece];
  let [braces, environments] = [0, 0];
  for (const token of tokens) {
    braces += nesting(token);
    // Within braces an environment need not be whole, as in `before={\begin{center}}`.
    if (braces === 0) environments += Number(isControl(token, 'begin')) - Number(isControl(token, 'end'));
    if (braces === 0 && environments === 0 && isSeparator(token)) {
      piece = [];
      pieces.push(piece);
    } else piece.push(token);
  }
  return pieces;
}

export function trimTokens(tokens: readonly Token[]): Token[] {
  const solid = (token: Token): boolean => token.cat !== Cat.Space && !isControl(token, 'par');
  return tokens.slice(Math.max(0, tokens.findIndex(solid)), tokens.findLastIndex(solid) + 1);
}

/** Without the braces, where one pair encloses everything. */
export function unbraced(tokens: Token[]): Token[] {
  if (tokens[0]?.cat !== Cat.BeginGroup) return tokens;
  let depth = 0;
  const close = tokens.findIndex((token) => {
    depth += nesting(token);
    return depth === 0;
  });
  return close === tokens.length - 1 ? tokens.slice(1, -1) : tokens;
}
