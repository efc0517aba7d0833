import { readDefinedName } from '../../../../read/tex/definitions.js';
import { detokenize, isCharacter, splitTokens, type Token, trimTokens } from '../../../../read/tex/tokens.js';
import { compose, readNext, type TexPiece } from '../../compose.js';
import type { Package } from '../../declarations.js';
import type { Typesetter } from '../../typesetter.js';
import { numberColumns } from './columns.js';
import { adjusted, parseNumber, printNumber } from './numbers.js';
import { SiunitxSettings } from './settings.js';
import { printUnit, standardUnits } from './units.js';

/** How the numbers of one command belong together. */
type Series = 'list' | 'range' | 'product';

const ANGLE_SIGNS = ['°', '′', '″'];

function setup(doc: Typesetter, options: readonly string[]): void {
  const { tex } = doc;
  const inForce = doc.scoped(SiunitxSettings.initial(tex).with(tex.tokens(options.join())));
  const macros = standardUnits(tex);

  function number(tokens: readonly Token[], settings: SiunitxSettings, hasUnit = false): Token[] {
    if (trimTokens(tokens).length === 0) return [];
    const parsed = settings.isOn('parse-numbers') ? parseNumber(tex, tokens) : undefined;
    if (parsed) return printNumber(tex, adjusted(parsed, settings), settings, hasUnit);
    if (settings.isOn('parse-numbers'))
      doc.diagnostics.unsupported(
        'number',
        `The number ${detokenize(tokens)} is set as it is written`,
        tex.at(),
      );
    return compose(tex, '$', tokens, '$');
  }

  /** The unit as it follows a number, with the space before it. */
  function unitAfterNumber(tokens: readonly Token[], settings: SiunitxSettings): Token[] {
    const [only, ...rest] = trimTokens(tokens);
    const own = rest.length === 0 ? settings.with(macros.get(only?.text ?? '')?.keys) : settings;
    const unit = printUnit(tex, macros, tokens, own);
    // "5 1/s" is written "5/s", unless the 1 is the author's own.
    const hasAddedOne = isCharacter(unit[0], '1') && !isCharacter(only, '1');
    if (hasAddedOne && /symbol/.test(own.text('per-mode'))) return unit.slice(1);
    return unit.length > 0 ? [...own.sign('quantity-product'), ...unit] : [];
  }

  function separator(series: Series, index: number, count: number, settings: SiunitxSettings): Token[] {
    if (series === 'range') return settings.phrase('range-phrase', 'to');
    if (series === 'product') return settings.sign('product-symbol');
    if (index < count - 1) return settings.sign('list-separator');
    return settings.phrase(count === 2 ? 'list-pair-separator' : 'list-final-separator', 'and');
  }

  function printSeries(
    series: Series,
    numbers: Token[][],
    unit: Token[],
    settings: SiunitxSettings,
  ): Token[] {
    const mode = settings.text(`${series}-units`) || 'repeat';
    const joined = numbers.flatMap((tokens, index) => [
      ...(index > 0 ? separator(series, index, numbers.length, settings) : []),
      ...number(tokens, settings, unit.length > 0),
      ...(mode === 'repeat' ? unit : []),
    ]);
    if (mode === 'repeat' || unit.length === 0) return joined;
    return mode === 'single' ? [...joined, ...unit] : compose(tex, '(', joined, ')', unit);
  }

  function readNumbers(series: Series): Token[][] {
    if (series === 'range') return [tex.argument(), tex.argument()];
    const mark = series === 'list' ? ';' : 'x';
    return splitTokens(tex.expandFully(tex.argument()), (token) => isCharacter(token, mark));
  }

  /** Defines commands that take settings first, and print upright text in a formula too. */
  function printing(names: string, print: (settings: SiunitxSettings) => TexPiece): void {
    tex.command(names, () =>
      readNext(tex, '\\mbox{\\upshape{}', print(inForce.value.with(tex.optional())), '}'),
    );
  }

  printing('num tablenum', (settings) => printSeries('product', readNumbers('product'), [], settings));
  printing('unit si', (settings) => printUnit(tex, macros, tex.argument(), settings));
  printing('qty SI', (settings) => {
    const [numbers, before = [], unit] = [readNumbers('product'), tex.optional(), tex.argument()];
    const quantity = printSeries('product', numbers, unitAfterNumber(unit, settings), settings);
    return [...printUnit(tex, macros, before, settings), ...quantity];
  });
  for (const series of ['list', 'range', 'product'] as const) {
    printing(`num${series}`, (settings) => printSeries(series, readNumbers(series), [], settings));
    printing(`qty${series} SI${series}`, (settings) =>
      printSeries(series, readNumbers(series), unitAfterNumber(tex.argument(), settings), settings),
    );
  }
  printing('ang', (settings) =>
    readNumbers('list').flatMap((part, index) =>
      part.length > 0 ? compose(tex, number(part, settings), ANGLE_SIGNS[index]) : [],
    ),
  );
  numberColumns(doc, () => inForce.value);

  tex.command('sisetup', () => {
    inForce.value = inForce.value.with(tex.argument());
  });
  const readName = (): string => readDefinedName(tex) ?? '';
  tex.command('DeclareSIUnit', () => {
    const keys = tex.optional();
    macros.set(readName(), { kind: 'unit', value: tex.argument(), keys });
  });
  tex.command('DeclareSIPrefix DeclareBinaryPrefix', () => {
    macros.set(readName(), { kind: 'prefix', value: tex.argument() });
    // Its power is needed only to convert between prefixes, which is reported where it is asked for.
    tex.argument();
  });
  tex.command('DeclareSIQualifier', () =>
    macros.set(readName(), { kind: 'qualifier', value: tex.argument() }),
  );
  tex.command('DeclareSIPower', () => {
    const [before, after, value] = [readName(), readName(), tex.argument()];
    macros.set(before, { kind: 'powerBefore', value }).set(after, { kind: 'powerAfter', value });
  });
}

/** Its options are the keys of `\sisetup`, which reports those that it does not know. */
export const siunitx: Package = { setup, options: { honoured: '*' } };
