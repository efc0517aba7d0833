import { definedName } from '../../../read/tex/definitions.js';
import { braced, Cat, control, type Token } from '../../../read/tex/tokens.js';
import { ignore, skipArguments } from '../ignore.js';
import type { Typesetter } from '../typesetter.js';
import { defineMathSymbols } from './symbols.js';

/** What KaTeX lacks of mathtools. */
export function mathtools(doc: Typesetter): void {
  const { tex } = doc;
  tex.command('DeclarePairedDelimiter', () => {
    const [name, left, right] = [definedName(tex), tex.argument(), tex.argument()];
    const run = (): void => {
      const grows = tex.star();
      const size = tex.optional()?.find((token) => token.cat === Cat.Control)?.text;
      const sized = (side: string, natural: string): Token[] =>
        grows ? [control(natural)] : size ? [control(size + side)] : [];
      tex.input.push([
        ...sized('l', 'left'),
        ...left,
        ...braced(tex.argument()),
        ...sized('r', 'right'),
        ...right,
      ]);
    };
    if (name) tex.assign(name, { kind: 'command', run });
  });
  for (const name of ['matrix', 'pmatrix', 'bmatrix', 'Bmatrix', 'vmatrix', 'Vmatrix', 'cases', 'dcases']) {
    tex.command(`${name}*`, () => {
      tex.optional();
      tex.input.back(control(name));
    });
    tex.macros({ [`end${name}*`]: `\\end${name}` });
  }
  tex.command('multlined lgathered rgathered', () => {
    skipArguments(tex, 'oo');
    tex.input.back(control('gathered'));
  });
  tex.command('smashoperator', () => void tex.optional());
  tex.macros({
    ...{ endmultlined: '\\endgathered', endlgathered: '\\endgathered', endrgathered: '\\endgathered' },
    prescript: '{}^{#1}_{#2}{#3}',
    splitfrac: '\\genfrac{}{}{0pt}{}{#1}{#2}',
    cramped: '{#1}',
    mathmbox: '{#1}',
  });
  defineMathSymbols(doc, { mathop: 'bigtimes ⨉' });
  ignore(tex, { m: 'mathtoolsset', o: 'MoveEqLeft', '': 'adjustlimits' });
}

/** The packages nicefrac, xfrac and units. */
export function fractions(doc: Typesetter): void {
  const { tex } = doc;
  tex.command('nicefrac sfrac', () => {
    tex.optional();
    tex.input.back(control(doc.inMath ? 'nicefrac@math' : 'nicefrac@text'));
  });
  tex.command('unit unitfrac', ({ text: command }) => {
    const value = tex.optional();
    tex.input.push([
      ...(value ? [...value, control(',')] : []),
      control(command === 'unit' ? 'textrm' : 'nicefrac'),
    ]);
  });
  tex.macros({
    'nicefrac@math': '{{}^{#1}\\!/_{#2}}',
    'nicefrac@text': '\\textsuperscript{#1}⁄\\textsubscript{#2}',
  });
}
