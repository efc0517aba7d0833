import type { Expander } from '../../../../read/tex/expander.js';
import { Cat, type Token } from '../../../../read/tex/tokens.js';
import { compose } from '../../compose.js';
import type { Keys } from '../../declarations.js';
import { KeyStyles } from '../../key-styles.js';
import { translated } from '../../translations.js';

const choices = (key: string, values: string): string =>
  values
    .split(' ')
    .map((value) => `${key}=${value}`)
    .join(',');

const DEFAULTS = String.raw`group-digits=all, group-separator=\,, group-minimum-digits=5, output-decimal-marker=.,
  exponent-product=\times, exponent-base=10, round-precision=2, round-pad, print-unity-mantissa, parse-numbers,
  print-zero-integer, bracket-unit-denominator, inter-unit-product=\,, quantity-product=\,, per-symbol=/,
  list-separator={, }, product-symbol=\times`;

const KEYS: Keys = {
  honoured: `group-digits, group-separator, group-minimum-digits, output-decimal-marker, exponent-product, exponent-base,
    output-exponent-marker, fixed-exponent, round-precision, round-pad, round-half, print-unity-mantissa, parse-numbers,
    print-zero-integer, print-zero-exponent, print-implicit-plus, retain-explicit-plus, drop-zero-decimal, drop-exponent,
    drop-uncertainty, minimum-integer-digits, minimum-decimal-digits, bracket-unit-denominator, inter-unit-product,
    quantity-product, per-symbol, sticky-per, list-separator, list-final-separator, list-pair-separator, range-phrase,
    table-format, table-auto-round, product-symbol, ${choices('round-mode', 'none off places figures')},
    ${choices('exponent-mode', 'input fixed scientific engineering')},
    ${choices('uncertainty-mode', 'compact compact-marker full separate')},
    ${choices('per-mode', 'power reciprocal symbol repeated-symbol fraction symbol-or-fraction')},
    ${['list', 'range', 'product'].map((kind) => choices(`${kind}-units`, 'repeat single bracket brackets'))}`,
  paper: `mode, *-mode=math, *-mode=text, *-mode=match, detect-*, reset-*, propagate-math-font, text-*-to-math, color,
    *-color, tight-spacing, table-align*, table-*-alignment, table-column-width, table-fixed-width,
    table-figures-*, table-space-text-*, table-sign-*, fraction-command, fraction-function, binary-units, abbreviations,
    allow-quantity-breaks, load-configurations, unit-font-command`,
};

/** Earlier names, and keys that stand for others. */
const STYLES: Readonly<Record<string, string>> = {
  'separate-uncertainty': 'uncertainty-mode=#1',
  'uncertainty-mode=true': 'uncertainty-mode=separate',
  'uncertainty-mode=false': 'uncertainty-mode=compact',
  'scientific-notation': 'exponent-mode=#1',
  'exponent-mode=true': 'exponent-mode=scientific',
  'exponent-mode=false': 'exponent-mode=input',
  'group-four-digits': 'group-minimum-digits=4',
  'retain-unity-mantissa': 'print-unity-mantissa=#1',
  'zero-decimal-to-integer': 'drop-zero-decimal=#1',
  'number-unit-product': 'quantity-product={#1}',
  'locale=UK': 'output-decimal-marker=.,exponent-product=\\times',
  'locale=US': 'locale=UK',
  'locale=FR': 'output-decimal-marker={,},exponent-product=\\times',
  'locale=DE': 'output-decimal-marker={,},exponent-product=\\cdot',
};

/** The words of lists and ranges. */
const PHRASES = {
  english: ['and', 'to'],
  'german|austrian': ['und', 'bis'],
  french: ['et', 'à'],
  spanish: ['y', 'a'],
  'portug|brazil': ['e', 'a'],
};

/** The options in force, which `with` extends and never changes. */
export class SiunitxSettings {
  readonly #tex: Expander;
  readonly #styles: KeyStyles;
  readonly #values: ReadonlyMap<string, Token[]>;

  private constructor(tex: Expander, styles: KeyStyles, values: ReadonlyMap<string, Token[]>) {
    this.#tex = tex;
    this.#styles = styles;
    this.#values = values;
  }

  static initial(tex: Expander): SiunitxSettings {
    const styles = new KeyStyles(tex, { ...KEYS, owner: 'the package siunitx' });
    for (const [name, keys] of Object.entries(STYLES)) styles.define(name, tex.tokens(keys));
    const flags = 'separate-uncertainty/.default=true,scientific-notation/.default=true';
    return new SiunitxSettings(tex, styles, new Map()).with(tex.tokens(`${flags},${DEFAULTS}`));
  }

  with(keys: readonly Token[] | undefined): SiunitxSettings {
    if (!keys?.length) return this;
    return new SiunitxSettings(
      this.#tex,
      this.#styles,
      new Map([...this.#values, ...this.#styles.read(keys)]),
    );
  }

  has(key: string): boolean {
    return this.#values.has(key);
  }

  text(key: string): string {
    return this.#tex.string(this.#values.get(key) ?? []);
  }

  /** Counts of digits are bounded, since each digit is written out. */
  count(key: string): number {
    return Math.max(-100, Math.min(100, Math.trunc(Number(this.text(key))) || 0));
  }

  isOn(key: string): boolean {
    return this.has(key) && this.text(key) !== 'false';
  }

  /** The value as text to print. Authors write it for a formula, so one that needs a formula gets its own. */
  sign(key: string): Token[] {
    const value = this.#values.get(key) ?? [];
    const isMath = value.some(({ cat, text }) => cat === Cat.Control && /^(math|cdot|times)/.test(text));
    return isMath ? compose(this.#tex, '\\ensuremath{{}', value, '{}}') : compose(this.#tex, '{', value, '}');
  }

  /** The value, or else the word in the document's language between blanks. */
  phrase(key: string, word: 'and' | 'to'): Token[] {
    if (this.has(key)) return this.sign(key);
    const [and, to] = translated(this.#tex, PHRASES);
    return this.#tex.tokens(`\\ ${word === 'and' ? and : to}\\ `);
  }
}
