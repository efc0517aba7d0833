import { readDefinedName } from '../../../read/tex/definitions.js';
import { type Macro, simpleMacro } from '../../../read/tex/meaning.js';
import { numberIn } from '../../../read/tex/quantities.js';
import type { Token } from '../../../read/tex/tokens.js';
import type { Typesetter } from '../typesetter.js';
import { isRefused } from './redefinitions.js';
import { watchRenewed } from './renewed-commands.js';

/** KaTeX's own additions, whose names an author may take. */
const NOT_IN_LATEX =
  /^([NRZ]|[Rr]eals?|natnums|Complex|cnums|([Bb]ra|[Kk]et|[Bb]raket|[Ss]et)|arg(min|max)|plim|[lr]ang|sube?|supe|exist|isin|image|sect|bull|blue|orange|pink|red|green|gray|purple)$/;

/** `\newcommand` and `\newenvironment`. Defining a name twice is no fault here: isadoc predefines more than LaTeX. */
export function newCommands(doc: Typesetter): void {
  const { tex } = doc;

  function readMacro(): Macro {
    const count = Math.min(9, Number(tex.optionalString()) || 0);
    const optionalDefault: Token[] | undefined = count > 0 ? tex.optional() : undefined;
    return simpleMacro(tex.argument(), count, optionalDefault);
  }

  tex.command('newcommand renewcommand providecommand DeclareRobustCommand', ({ text: command }) => {
    tex.star();
    const name = readDefinedName(tex);
    const macro = { ...readMacro(), robust: command === 'DeclareRobustCommand' };
    const isTaken = (candidate: string): boolean =>
      tex.isDefined(candidate) ||
      (!NOT_IN_LATEX.test(candidate) && doc.host.katex.glyph(candidate) !== undefined);
    if (name === undefined || (command === 'providecommand' && isTaken(name))) return;
    const isUnknown = command === 'renewcommand' && (tex.unconsulted.has(name) || !isTaken(name));
    tex.assign(name, macro);
    if (isUnknown) watchRenewed(doc, name, macro);
  });

  // What `\newcommand` is made of. With `\tw@`, the first parameter stands in brackets.
  tex.command('@yargdef', () => {
    const name = readDefinedName(tex);
    const hasOptional = numberIn(tex, tex.argument()) === 2;
    const count = Math.min(9, numberIn(tex, tex.argument()));
    const macro = simpleMacro(tex.argument(), count, hasOptional ? [] : undefined);
    if (name !== undefined) tex.assign(name, macro);
  });

  tex.command('newenvironment renewenvironment', () => {
    tex.star();
    const name = tex.stringArgument();
    const begin = readMacro();
    const end = simpleMacro(tex.argument());
    if (isRefused(doc, name, begin, end)) return;
    tex.overrule(name, begin);
    tex.overrule(`end${name}`, end);
  });

  tex.macros({
    'DeclareTextCommand#2': '\\providecommand#1',
    'ProvideTextCommand#2': '\\providecommand#1',
    DeclareTextCommandDefault: '\\providecommand',
    ProvideTextCommandDefault: '\\providecommand',
  });

  tex.command('DeclareMathOperator', () => {
    const limits = tex.star() ? '*' : '';
    const name = readDefinedName(tex);
    const body = [...tex.tokens(`\\operatorname${limits}{`), ...tex.argument(), ...tex.tokens('}')];
    if (name !== undefined) tex.assign(name, simpleMacro(body));
  });

  tex.command('DeclareMathAlphabet', () => {
    const name = readDefinedName(tex);
    tex.argument();
    const [family, series, shape] = [tex.stringArgument(), tex.stringArgument(), tex.stringArgument()];
    const byFamily = /tt/.test(family)
      ? 'mathtt'
      : /ss/.test(family)
        ? 'mathsf'
        : /pzc|rsfs/.test(family)
          ? 'mathcal'
          : undefined;
    const alphabet =
      byFamily ?? (series.startsWith('b') ? 'mathbf' : /it|sl/.test(shape) ? 'mathit' : 'mathrm');
    if (name !== undefined) tex.assign(name, tex.meaning(alphabet));
  });
}
