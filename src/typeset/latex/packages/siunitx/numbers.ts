import type { Expander } from '../../../../read/tex/expander.js';
import { Cat, detokenize, type Token } from '../../../../read/tex/tokens.js';
import { compose } from '../../compose.js';
import { type Decimal, decimal, isZero, magnitude, padded, rounded, shifted } from './decimal.js';
import type { SiunitxSettings } from './settings.js';

export interface ParsedNumber {
  comparator: string;
  sign: string;
  /** Absent from a bare power, such as `e5`. */
  mantissa: Decimal | undefined;
  uncertainty: Decimal | undefined;
  exponent: number;
}

/** The macros that may stand in a number. */
export const NUMBER_SIGNS: Readonly<Record<string, string>> = {
  ...{ pm: '±', mp: '∓', approx: '≈', sim: '∼', ll: '≪', gg: '≫' },
  ...{ le: '≤', leq: '≤', ge: '≥', geq: '≥' },
};

const DIGITS = String.raw`\d+[.,]?\d*|[.,]\d+`;
const NUMBER = new RegExp(
  String.raw`^([<>=≈∼≪≫≤≥]?)([-+±∓]?)(${DIGITS})?(?:\((${DIGITS})\)|±(${DIGITS}))?(?:[edED]([-+]?\d{1,4}))?$`,
);

export function parseNumber(tex: Expander, tokens: readonly Token[]): ParsedNumber | undefined {
  const written = detokenize(
    tex.expandFully(tokens).filter(({ cat }) => cat !== Cat.BeginGroup && cat !== Cat.EndGroup),
  )
    .replace(/\\([a-z]+)/g, (macro, name: string) => NUMBER_SIGNS[name] ?? macro)
    .replace(/\s|\\,/g, '')
    .replace('+-', '±')
    .replace('<=', '≤')
    .replace('>=', '≥');
  const [, comparator = '', sign = '', digits, bracketed, separate, exponent] = NUMBER.exec(written) ?? [];
  if (digits === undefined && exponent === undefined) return undefined;
  const mantissa = digits === undefined ? undefined : decimal(digits);
  const doubt = bracketed ?? separate;
  // In `1.23(4)`, the 4 counts in the last place.
  const place = bracketed && /^\d+$/.test(bracketed) ? (mantissa?.fraction.length ?? 0) : 0;
  const uncertainty = doubt === undefined ? undefined : shifted(decimal(doubt), -place);
  return { comparator, sign, mantissa, uncertainty, exponent: Number(exponent ?? 0) };
}

function wantedExponent(mantissa: Decimal, exponent: number, settings: SiunitxSettings): number {
  const scientific = exponent + magnitude(mantissa);
  const byMode: Record<string, number> = {
    scientific,
    engineering: 3 * Math.floor(scientific / 3),
    fixed: settings.count('fixed-exponent'),
  };
  return byMode[settings.text('exponent-mode')] ?? exponent;
}

function roundedBy(mantissa: Decimal, settings: SiunitxSettings): Decimal {
  const mode = settings.text('round-mode');
  if (mode !== 'places' && (mode !== 'figures' || isZero(mantissa))) return mantissa;
  const precision = settings.count('round-precision');
  const placesOf = (number: Decimal): number =>
    mode === 'places' ? precision : precision - 1 - magnitude(number);
  const round = (number: Decimal): Decimal =>
    rounded(number, placesOf(number), settings.text('round-half') === 'even');
  // Rounding 9.99 up gives it one more figure, which the second round takes off.
  const result = round(round(mantissa));
  return settings.isOn('round-pad') ? padded(result, placesOf(result)) : result;
}

/** The number with the exponent and the digits that the settings ask for. */
export function adjusted(number: ParsedNumber, settings: SiunitxSettings): ParsedNumber {
  if (!number.mantissa) return number;
  const exponent = wantedExponent(number.mantissa, number.exponent, settings);
  const move = (digits: Decimal): Decimal => shifted(digits, number.exponent - exponent);
  const doubt =
    number.uncertainty && !settings.isOn('drop-uncertainty') ? move(number.uncertainty) : undefined;
  let mantissa = doubt
    ? padded(move(number.mantissa), doubt.fraction.length)
    : roundedBy(move(number.mantissa), settings);
  if (settings.isOn('drop-zero-decimal') && !doubt && /^0*$/.test(mantissa.fraction))
    mantissa = { ...mantissa, fraction: '' };
  mantissa = padded(mantissa, settings.count('minimum-decimal-digits'));
  return {
    ...number,
    mantissa,
    uncertainty: doubt && padded(doubt, mantissa.fraction.length),
    exponent: settings.isOn('drop-exponent') ? 0 : exponent,
  };
}

function digitsOf(tex: Expander, { integer, fraction }: Decimal, settings: SiunitxSettings): Token[] {
  const grouped = (digits: string, part: 'integer' | 'decimal'): Token[] => {
    const isWanted = ['', 'all', 'true', part].includes(settings.text('group-digits'));
    if (!isWanted || digits.length < settings.count('group-minimum-digits')) return tex.tokens(digits);
    const first = part === 'integer' ? digits.length % 3 || 3 : 3;
    const groups = digits.slice(first).match(/.{1,3}/g) ?? [];
    const separator = settings.sign('group-separator');
    return [
      ...tex.tokens(digits.slice(0, first)),
      ...groups.flatMap((group) => compose(tex, separator, group)),
    ];
  };
  const hidesZero = integer === '0' && fraction && !settings.isOn('print-zero-integer');
  const whole = hidesZero ? '' : integer.padStart(settings.count('minimum-integer-digits'), '0');
  const marker = fraction ? settings.sign('output-decimal-marker') : [];
  return [...grouped(whole, 'integer'), ...marker, ...grouped(fraction, 'decimal')];
}

function uncertaintyOf(tex: Expander, uncertainty: Decimal, settings: SiunitxSettings): Token[] {
  const mode = settings.text('uncertainty-mode');
  const full = digitsOf(tex, uncertainty, settings);
  if (mode === 'separate') return compose(tex, '~±~', full);
  const showsMarker = mode === 'full' || (mode === 'compact-marker' && uncertainty.integer !== '0');
  return compose(
    tex,
    '(',
    showsMarker ? full : shifted(uncertainty, uncertainty.fraction.length).integer,
    ')',
  );
}

function signOf({ sign, mantissa }: ParsedNumber, settings: SiunitxSettings): string {
  if (sign === '-') return mantissa && isZero(mantissa) ? '' : '−';
  if (settings.isOn('print-implicit-plus')) return sign || '+';
  return sign === '+' && !settings.isOn('retain-explicit-plus') ? '' : sign;
}

export const withMinus = (power: string): string => power.replace('-', '−');

/** An adjusted number as text. `hasUnit` says that a unit follows, which must apply to all of a sum. */
export function printNumber(
  tex: Expander,
  number: ParsedNumber,
  settings: SiunitxSettings,
  hasUnit = false,
): Token[] {
  const { comparator, mantissa, uncertainty, exponent } = number;
  const hasPower = exponent !== 0 || !mantissa || settings.isOn('print-zero-exponent');
  const isUnity = mantissa?.integer === '1' && !mantissa.fraction && !uncertainty;
  const hasDigits = mantissa && !(isUnity && hasPower && !settings.isOn('print-unity-mantissa'));
  const value = compose(
    tex,
    signOf(number, settings),
    hasDigits ? digitsOf(tex, mantissa, settings) : [],
    uncertainty && uncertaintyOf(tex, uncertainty, settings),
  );
  const isSum = uncertainty && settings.text('uncertainty-mode') === 'separate';
  const factor = isSum && (hasPower || hasUnit) ? compose(tex, '(', value, ')') : value;
  if (!hasPower) return compose(tex, comparator, factor);
  const power = withMinus(String(exponent));
  if (settings.text('output-exponent-marker'))
    return compose(tex, comparator, factor, settings.sign('output-exponent-marker'), power);
  const times = hasDigits ? settings.sign('exponent-product') : [];
  return compose(
    tex,
    comparator,
    factor,
    times,
    settings.sign('exponent-base'),
    `\\textsuperscript{${power}}`,
  );
}
