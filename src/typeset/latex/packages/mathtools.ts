import { readDefinedName } from '../../../read/tex/definitions.js';
import type { Expander } from '../../../read/tex/expander.js';
import { substituted } from '../../../read/tex/meaning.js';
import {
  braced,
  Cat,
  control,
  isControl,
  splitTokens,
  type Token,
  trimTokens,
} from '../../../read/tex/tokens.js';
import { compose, joinedBy, readNext } from '../compose.js';
import { declaredKeys, type Keys } from '../declarations.js';
import { environmentBody } from '../kernel/argument-types.js';
import { dropArguments, paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';
import { equationTags } from './equation-tags.js';
import { defineMathSymbols } from './symbols.js';

const SETTINGS: Keys = {
  honoured: 'showonlyrefs, showmanualtags',
  paper:
    'centercolon, mathic, *multlined*, *smallmatrix*, prescript-*, *-afterskip, above-*, below-*, original-*',
};

/** `\DeclarePairedDelimiter`, and its forms with a body of their own (X) and with code around them (XPP). */
function declarePairedDelimiter({ tex }: Typesetter, command: string): void {
  const [hasBody, hasCode] = [command.includes('X'), command.endsWith('PP')];
  const name = readDefinedName(tex);
  const count = hasBody ? Number(tex.optionalString()) || 0 : 1;
  const before = hasCode ? tex.argument() : [];
  const [left, right] = [tex.argument(), tex.argument()];
  const after = hasCode ? tex.argument() : [];
  const body = hasBody ? tex.argument() : tex.tokens('#1');
  const run = (): void => {
    const grows = tex.star();
    const size = tex.optional()?.find((token) => token.cat === Cat.Control)?.text;
    const sized = (side: string, natural: string): Token[] =>
      grows ? [control(natural)] : size ? [control(size + side)] : [];
    const inner = body.flatMap((token) => (isControl(token, 'delimsize') ? sized('', 'middle') : token));
    const whole = [
      ...before,
      ...sized('l', 'left'),
      ...left,
      ...(hasBody ? inner : braced(inner)),
      ...sized('r', 'right'),
      ...right,
      ...after,
    ];
    tex.input.push(
      substituted(
        whole,
        Array.from({ length: count }, () => tex.argument()),
      ),
    );
  };
  if (name) tex.assign(name, { kind: 'command', run });
}

/** The rows of starred cases, whose second column is text. */
function withConditionsAsText(tex: Expander, body: readonly Token[]): Token[] {
  const rows = splitTokens(body, (token) => isControl(token, '\\')).map((row) => {
    const [value, ...rest] = splitTokens(row, ({ text, cat }) => text === '&' && cat !== Cat.Control);
    return rest.length === 0
      ? row
      : compose(tex, value, '&\\text{', trimTokens(joinedBy(tex, '&', rest)), '}');
  });
  return joinedBy(tex, '\\\\', rows);
}

/** What KaTeX lacks of mathtools. */
export function mathtools(doc: Typesetter): void {
  const { tex } = doc;
  const tags = equationTags(doc);
  tex.command('mathtoolsset', () => {
    for (const [key, value] of declaredKeys(tex, tex.argument(), { ...SETTINGS, owner: '\\mathtoolsset' }))
      if (key in tags.value) tags.value = { ...tags.value, [key]: tex.string(value) !== 'false' };
  });
  tex.command(
    'DeclarePairedDelimiter DeclarePairedDelimiterX DeclarePairedDelimiterXPP',
    ({ text: command }) => declarePairedDelimiter(doc, command),
  );
  for (const name of ['matrix', 'pmatrix', 'bmatrix', 'Bmatrix', 'vmatrix', 'Vmatrix']) {
    tex.command(`${name}*`, () => {
      tex.optional();
      tex.input.back(control(name));
    });
    tex.macros({ [`end${name}*`]: `\\end${name}` });
  }
  for (const name of ['cases', 'dcases', 'rcases']) {
    tex.command(`${name}*`, () =>
      readNext(tex, [control(name)], withConditionsAsText(tex, environmentBody(doc))),
    );
    tex.macros({ [`end${name}*`]: `\\end${name}` });
  }
  tex.command('lgathered rgathered', ({ text: name }) => {
    dropArguments(tex, name, ['optional', 'optional']);
    tex.input.back(control('gathered'));
  });
  tex.command('smashoperator', () => void tex.optional());
  tex.macros({
    endlgathered: '\\endgathered',
    endrgathered: '\\endgathered',
    prescript: '{}^{#1}_{#2}{#3}',
    splitfrac: '\\genfrac{}{}{0pt}{}{#1}{#2}',
    Aboxed: '#1',
    'vdotswithin#1': '\\vdots',
    cramped: '{#1}',
    mathmbox: '{#1}',
  });
  defineMathSymbols(doc, { mathop: 'bigtimes ⨉' });
  paperOnly(tex, { names: 'MoveEqLeft', takes: ['optional'] }, { names: 'adjustlimits' });
}

/** The packages nicefrac and xfrac. */
export function fractions(doc: Typesetter): void {
  const { tex } = doc;
  tex.command('nicefrac sfrac', () => {
    tex.optional();
    tex.input.back(control(doc.inMath ? 'nicefrac@math' : 'nicefrac@text'));
  });
  tex.macros({
    'nicefrac@math': '{{}^{#1}\\!/_{#2}}',
    'nicefrac@text': '\\textsuperscript{#1}⁄\\textsubscript{#2}',
  });
}

export function units(doc: Typesetter): void {
  const { tex } = doc;
  fractions(doc);
  tex.command('unit unitfrac', ({ text: command }) => {
    const value = tex.optional();
    tex.input.push([
      ...(value ? [...value, control(',')] : []),
      control(command === 'unit' ? 'textrm' : 'nicefrac'),
    ]);
  });
}
