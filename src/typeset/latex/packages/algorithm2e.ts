import { braced, control, type Token } from '../../../read/tex/tokens.js';
import { ignore, skipArguments } from '../ignore.js';
import { openDivision } from '../kernel/displays.js';
import { openFloat } from '../kernel/floats.js';
import type { Typesetter } from '../typesetter.js';
import { newFloat } from './floats.js';

const KEYWORDS = String.raw`
  \SetKwInput{KwIn}{Input}\SetKwInput{KwOut}{Output}\SetKwInput{KwData}{Data}\SetKwInput{KwResult}{Result}
  \SetKw{KwTo}{to}\SetKw{KwRet}{return}\SetKw{Return}{return}\SetKwBlock{Begin}{begin}{end}
  \SetKwFor{For}{for}{do}{end}\SetKwFor{While}{while}{do}{end}\SetKwFor{ForEach}{foreach}{do}{end}
  \SetKwFor{ForAll}{forall}{do}{end}\SetKwFor{If}{if}{then}{end}\SetKwFor{ElseIf}{else if}{then}{end}
  \SetKwFor{Switch}{switch}{do}{end}\SetKwFor{Case}{case}{do}{end}\SetKwBlock{Other}{otherwise do}{end}
  \SetKwBlock{Else}{else}{end}\SetKwRepeat{Repeat}{repeat}{until}\SetKwComment{tcp}{// }{}\SetKwComment{tcc}{/* }{ */}`;

/** Lines are paragraphs, and a block is set in. */
export function algorithm2e(doc: Typesetter, options: readonly string[]): void {
  const { tex } = doc;
  let semicolon = ';';
  const hasEnds = !options.some((option) => option === 'noend' || option === 'vlined');
  const bold = (words: readonly Token[]): Token[] => [control('textbf'), ...braced(words), control(' ')];
  const block = (body: readonly Token[]): Token[] => [control('algocf@block'), ...braced(body)];
  const end = (words: readonly Token[]): Token[] => (hasEnds ? [...bold(words), control('par')] : []);
  const define = (name: string, expand: () => Token[]): void =>
    tex.command(name, () => tex.input.push(expand()));
  /** With the forms `\uIf`, which has no end, and `\lIf`, which takes one line. */
  const defineBlock = (name: string, head: () => Token[], closer: readonly Token[]): void => {
    const start = (): Token[] => {
      const comment = tex.optional('(', ')') ?? [];
      return [control('par'), ...head(), ...comment];
    };
    define(name, () => [...start(), ...block(tex.argument()), ...end(closer)]);
    define(`u${name}`, () => [...start(), ...block(tex.argument())]);
    define(`l${name}`, () => [...start(), ...tex.argument(), control(';')]);
  };
  const declare = (command: string, count: number, run: (name: string, words: Token[][]) => void): void =>
    tex.command(command, () =>
      run(
        tex.stringArgument(),
        Array.from({ length: count }, () => tex.argument()),
      ),
    );
  const following = (): Token[] | undefined => (tex.peek()?.text === '{' ? tex.argument() : undefined);

  newFloat(doc, 'algorithm', 'Algorithm');
  doc.environment('algorithm algorithm*', () => {
    tex.optional();
    openFloat(doc, 'algorithm');
    openDivision(doc, 'flushleft');
    doc.counters.set('AlgoLine', 0);
    const space = tex.meaning(';');
    const run = (token: Token): void => {
      if (!doc.inMath) tex.input.push(tex.tokens(`${semicolon}\\par`));
      else if (space.kind === 'command') space.run(token);
    };
    tex.assign(';', { kind: 'command', run }, false);
  });
  tex.command('algocf@block', () => doc.withArgument(() => openDivision(doc, 'quote')));
  tex.command('DontPrintSemicolon dontprintsemicolon PrintSemicolon', ({ text: command }) => {
    semicolon = command === 'PrintSemicolon' ? ';' : '';
  });

  declare('SetKw', 1, (name, [words = []]) => define(name, () => bold(words)));
  declare('SetKwData', 1, (name, [words = []]) => define(name, () => [control('textsf'), ...braced(words)]));
  declare('SetKwFunction', 1, (name, [words = []]) =>
    define(name, () => {
      const given = following();
      return [
        control('texttt'),
        ...braced(words),
        ...(given ? [...tex.tokens('('), ...given, ...tex.tokens(')')] : []),
      ];
    }),
  );
  declare('SetKwInput SetKwInOut', 1, (name, [words = []]) =>
    define(name, () => [
      control('par'),
      ...bold([...words, ...tex.tokens(':')]),
      ...tex.argument(),
      control('par'),
    ]),
  );
  declare('SetKwComment', 2, (name, [open = [], close = []]) =>
    define(name, () => {
      skipArguments(tex, 'so');
      return [
        control(' '),
        control('texttt'),
        ...braced([...open, ...tex.argument(), ...close]),
        control('par'),
      ];
    }),
  );
  declare('SetKwBlock', 2, (name, [open = [], close = []]) => defineBlock(name, () => bold(open), close));
  declare('SetKwFor SetKwProg', 3, (name, [open = [], then = [], close = []]) =>
    defineBlock(name, () => [...bold(open), ...tex.argument(), control(' '), ...bold(then)], close),
  );
  declare('SetKwRepeat', 2, (name, [open = [], close = []]) =>
    define(name, () => {
      const test = tex.argument();
      return [control('par'), ...bold(open), ...block(tex.argument()), ...bold(close), ...test, control(';')];
    }),
  );
  doc.counters.create('AlgoLine');
  tex.macros({
    nl: '\\refstepcounter{AlgoLine}\\textbf{\\small\\theAlgoLine}\\enspace',
    lnl: '\\nl\\label{#1}\\ignorespaces',
  });
  tex.macros({ eIf: '\\uIf{#1}{#2}\\Else{#3}', BlankLine: '\\par' });
  ignore(tex, {
    '': 'SetAlgoLined SetAlgoVlined SetAlgoNoLine SetLine SetVline SetNoline Indp Indm',
    m: 'RestyleAlgo restylealgo IncMargin DecMargin SetAlFnt SetAlCapFnt SetAlCapNameFnt SetCommentSty SetArgSty',
  });
  tex.input.push(tex.tokens(KEYWORDS));
}
