import type { Expander } from './expander.js';
import { Cat, isCharacter, type Token } from './tokens.js';

/** Scaled points in a point. */
export const POINT = 65536;
export const EM: number = 10 * POINT;

const UNITS: Readonly<Record<string, number>> = {
  pt: POINT,
  pc: 12 * POINT,
  in: 72.27 * POINT,
  bp: (72.27 / 72) * POINT,
  px: (72.27 / 72) * POINT,
  cm: (72.27 / 2.54) * POINT,
  mm: (7.227 / 2.54) * POINT,
  dd: 1.07 * POINT,
  cc: 12.84 * POINT,
  sp: 1,
  em: EM,
  ex: 0.43 * EM,
  mu: EM / 18,
  fil: 0,
};

/** Takes the word if it comes next, in either letter case. */
export function acceptKeyword(tex: Expander, word: string): boolean {
  const seen: Token[] = [];
  for (const letter of word) {
    const token = seen.length === 0 ? tex.nextExpandedSolid() : tex.nextExpanded();
    if (token) seen.push(token);
    if (!token || token.cat === Cat.Control || token.text.toLowerCase() !== letter) {
      tex.input.push(seen);
      return false;
    }
  }
  return true;
}

export function readNumber(tex: Expander): number {
  const [sign, first] = readSign(tex);
  return sign * Math.trunc(internalValue(tex, first) ?? literalNumber(tex, first));
}

/** In scaled points. Without a unit, the number counts in `defaultUnit`. */
export function readDimension(tex: Expander, defaultUnit: number = POINT): number {
  const [sign, first] = readSign(tex);
  const meaning = first && tex.meaningOf(first);
  const internal = internalValue(tex, first);
  const isCount =
    meaning?.kind === 'register'
      ? meaning.type === 'count'
      : meaning?.kind === 'command' && !meaning.isLength;
  if (internal !== undefined && !isCount) return sign * internal;
  const factor = internal ?? Number.parseFloat(digits(tex, first, /[\d.,]/).replace(',', '.'));
  return Math.round(sign * (factor || 0) * readUnit(tex, defaultUnit));
}

/** The natural size of glue; its stretch and shrink are skipped. */
export function readGlue(tex: Expander): number {
  const size = readDimension(tex);
  for (const part of ['plus', 'minus']) if (acceptKeyword(tex, part)) readDimension(tex);
  return size;
}

/** e-TeX rounds a half away from zero. */
const nearest = (quotient: number): number => Math.sign(quotient) * Math.round(Math.abs(quotient));

/** The value of `\numexpr` or `\dimexpr`, or of an argument in the syntax of the calc package, which truncates. */
export function readExpression(
  tex: Expander,
  readOperand: (tex: Expander) => number,
  round: (quotient: number) => number = nearest,
): number {
  const operator = (choices: string): string | undefined =>
    [...choices].find((choice) => acceptKeyword(tex, choice));
  const factor = (read: (tex: Expander) => number): number => {
    if (!operator('(')) return read(tex);
    const value = tex.nested(() => readExpression(tex, read, round));
    operator(')');
    return value;
  };
  const term = (): number => {
    let value = factor(readOperand);
    for (let sign = operator('*/'); sign; sign = operator('*/')) {
      const operand = factor(readNumber);
      value = sign === '*' ? value * operand : round(value / (operand || 1));
    }
    return value;
  };
  let total = term();
  for (let sign = operator('+-'); sign; sign = operator('+-')) total += sign === '+' ? term() : -term();
  return total;
}

export function numberIn(tex: Expander, tokens: readonly Token[]): number {
  return tex.input.within(tokens, () => readExpression(tex, readNumber, Math.trunc));
}

export function dimensionIn(tex: Expander, tokens: readonly Token[]): number {
  return tex.input.within(tokens, () => readExpression(tex, readDimension));
}

function readSign(tex: Expander): [sign: number, first: Token | undefined] {
  let sign = 1;
  let token = tex.nextExpandedSolid();
  for (; isCharacter(token, '-') || isCharacter(token, '+'); token = tex.nextExpandedSolid()) {
    if (token?.text === '-') sign = -sign;
  }
  return [sign, token];
}

function internalValue(tex: Expander, token: Token | undefined): number | undefined {
  const meaning = token && tex.meaningOf(token);
  if (meaning?.kind === 'register') return tex.registerValue(meaning.key);
  return meaning?.kind === 'command' && meaning.quantity ? tex.nested(meaning.quantity) : undefined;
}

function literalNumber(tex: Expander, first: Token | undefined): number {
  if (isCharacter(first, '`')) {
    const code = tex.input.next()?.text.codePointAt(0) ?? 0;
    skipOneSpace(tex);
    return code;
  }
  if (isCharacter(first, '"')) return Number.parseInt(digits(tex, tex.nextExpanded(), /[\dA-F]/), 16) || 0;
  if (isCharacter(first, "'")) return Number.parseInt(digits(tex, tex.nextExpanded(), /[0-7]/), 8) || 0;
  return Number(digits(tex, first, /\d/));
}

function digits(tex: Expander, first: Token | undefined, digit: RegExp): string {
  let text = '';
  let token = first;
  for (; token && token.cat !== Cat.Control && digit.test(token.text); token = tex.nextExpanded())
    text += token.text;
  if (token?.cat !== Cat.Space) tex.input.back(token);
  return text;
}

function readUnit(tex: Expander, defaultUnit: number): number {
  const token = tex.nextExpandedSolid();
  const internal = internalValue(tex, token);
  if (internal !== undefined) return internal;
  tex.input.back(token);
  acceptKeyword(tex, 'true');
  const unit = Object.keys(UNITS).find((name) => acceptKeyword(tex, name));
  if (unit === 'fil') while (acceptKeyword(tex, 'l'));
  skipOneSpace(tex);
  return UNITS[unit ?? ''] ?? defaultUnit;
}

function skipOneSpace(tex: Expander): void {
  const token = tex.input.next();
  if (token?.cat !== Cat.Space) tex.input.back(token);
}
