import type { Expander } from '../../../../read/tex/expander.js';
import { Cat, isCharacter, type Token } from '../../../../read/tex/tokens.js';
import { compose, type TexPiece } from '../../compose.js';
import { withMinus } from './numbers.js';
import type { SiunitxSettings } from './settings.js';
import { ANGLE_UNITS, PREFIXES, UNITS } from './symbols.js';

/** What a macro means within a unit. A `value` that is absent is the macro's argument. */
export interface UnitMacro {
  kind: 'unit' | 'prefix' | 'powerBefore' | 'powerAfter' | 'qualifier' | 'per';
  value?: Token[] | undefined;
  /** The settings of a quantity that has this unit alone. */
  keys?: Token[] | undefined;
}

/** A macro with its value, or else a token that is no macro of units. */
type Word = { kind: UnitMacro['kind'] | 'literal'; value: Token[] };

interface Factor {
  symbol: Token[];
  qualifier?: Token[];
  power: string;
  isReciprocal: boolean;
}

export function standardUnits(tex: Expander): Map<string, UnitMacro> {
  const macros = new Map<string, UnitMacro>();
  const add = (name: string, kind: UnitMacro['kind'], value?: string): void => {
    const keys = ANGLE_UNITS.includes(name) ? tex.tokens('quantity-product=') : undefined;
    macros.set(name, { kind, value: value === undefined ? undefined : tex.tokens(value), keys });
  };
  for (const [name, symbol] of PREFIXES) add(name, 'prefix', symbol);
  for (const [name, symbol] of UNITS) add(name, 'unit', symbol);
  add('per', 'per', '');
  add('square', 'powerBefore', '2');
  add('cubic', 'powerBefore', '3');
  add('raiseto', 'powerBefore');
  add('squared', 'powerAfter', '2');
  add('cubed', 'powerAfter', '3');
  add('tothe', 'powerAfter');
  add('of', 'qualifier');
  return macros;
}

function readWords(tex: Expander, macros: ReadonlyMap<string, UnitMacro>, tokens: readonly Token[]): Word[] {
  const macroOf = (token: Token): UnitMacro | undefined =>
    token.cat === Cat.Control ? macros.get(token.text) : undefined;
  return tex.input.within(tokens, () => {
    const words: Word[] = [];
    for (let token = tex.nextSolid(); token; token = tex.nextSolid()) {
      const macro = macroOf(token);
      if (macro?.kind === 'unit' && macro.value?.some(macroOf)) {
        // A unit may be declared in terms of others, and so of itself.
        tex.spend(token, macro.value.length);
        tex.input.push(macro.value);
      } else if (macro) words.push({ kind: macro.kind, value: macro.value ?? tex.argument() });
      else if (token.cat === Cat.Superscript) words.push({ kind: 'powerAfter', value: tex.argument() });
      else if (token.cat === Cat.Subscript) words.push({ kind: 'qualifier', value: tex.argument() });
      else if (token.cat === Cat.Active || !tex.expandOnce(token))
        words.push({ kind: 'literal', value: [token] });
    }
    return words;
  });
}

const raised = (power: string): string => (power === '1' ? '' : `\\textsuperscript{${withMinus(power)}}`);

const lowered = (tex: Expander, qualifier: readonly Token[] | undefined): TexPiece =>
  qualifier && compose(tex, '\\textsubscript{', qualifier, '}');

/** A unit that is written out, such as `kg.m/s^2`, is printed in the order in which it stands. */
function printLiterally(tex: Expander, words: readonly Word[], settings: SiunitxSettings): Token[] {
  let waitingPower = '1';
  const pieces = words.map(({ kind, value }): TexPiece => {
    if (kind === 'per') return '/';
    if (kind === 'qualifier') return lowered(tex, value);
    if (kind === 'powerAfter') return raised(tex.string(value));
    if (kind === 'powerBefore') {
      waitingPower = tex.string(value);
      return undefined;
    }
    if (isCharacter(value[0], '.') || isCharacter(value[0], '~')) return settings.sign('inter-unit-product');
    if (kind === 'literal' && value[0]?.text === 'mathrm') return '\\textrm';
    if (kind !== 'unit') return value;
    const power = raised(waitingPower);
    waitingPower = '1';
    return compose(tex, value, power);
  });
  return compose(tex, ...pieces);
}

function factorsOf(tex: Expander, words: readonly Word[], isPerSticky: boolean): Factor[] {
  const factors: Factor[] = [];
  let next: Factor = { symbol: [], power: '1', isReciprocal: false };
  for (const { kind, value } of words) {
    const last = factors.at(-1) ?? next;
    if (kind === 'per') next.isReciprocal = true;
    else if (kind === 'powerBefore') next.power = tex.string(value);
    else if (kind === 'powerAfter') last.power = tex.string(value);
    else if (kind === 'qualifier') last.qualifier = value;
    else next.symbol.push(...value);
    if (kind !== 'unit') continue;
    factors.push(next);
    next = { symbol: [], power: '1', isReciprocal: isPerSticky && next.isReciprocal };
  }
  // A prefix may stand without a unit, as in "5 k".
  return next.symbol.length > 0 ? [...factors, next] : factors;
}

function printFactors(tex: Expander, factors: readonly Factor[], settings: SiunitxSettings): Token[] {
  const mode = settings.text('per-mode');
  const join = (parts: readonly Factor[], separator: Token[]): Token[] =>
    parts.flatMap(({ symbol, qualifier, power }, index) =>
      compose(tex, index > 0 ? separator : [], symbol, lowered(tex, qualifier), raised(power)),
    );
  const product = (parts: readonly Factor[]): Token[] => join(parts, settings.sign('inter-unit-product'));
  const above = factors.filter(({ isReciprocal }) => !isReciprocal);
  const below = factors.filter(({ isReciprocal }) => isReciprocal);
  if (below.length === 0 || !/symbol|fraction/.test(mode)) {
    const negated = (power: string): string => (power.startsWith('-') ? power.slice(1) : `-${power}`);
    return product(
      factors.map((factor) => (factor.isReciprocal ? { ...factor, power: negated(factor.power) } : factor)),
    );
  }
  const numerator = above.length > 0 ? product(above) : tex.tokens('1');
  if (mode === 'fraction')
    return compose(tex, '$\\frac{\\mbox{', numerator, '}}{\\mbox{', product(below), '}}$');
  const slash = settings.sign('per-symbol');
  if (mode === 'repeated-symbol') return compose(tex, numerator, slash, join(below, slash));
  const isBracketed = below.length > 1 && settings.isOn('bracket-unit-denominator');
  return compose(
    tex,
    numerator,
    slash,
    isBracketed ? compose(tex, '(', product(below), ')') : product(below),
  );
}

/** The unit as text. */
export function printUnit(
  tex: Expander,
  macros: ReadonlyMap<string, UnitMacro>,
  tokens: readonly Token[],
  settings: SiunitxSettings,
): Token[] {
  const words = readWords(tex, macros, tokens);
  if (words.some(({ kind }) => kind === 'literal')) return printLiterally(tex, words, settings);
  return printFactors(tex, factorsOf(tex, words, settings.isOn('sticky-per')), settings);
}
