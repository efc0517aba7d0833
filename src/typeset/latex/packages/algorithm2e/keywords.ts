import { substituted } from '../../../../read/tex/meaning.js';
import { braced, Cat, control, type Token } from '../../../../read/tex/tokens.js';
import type { Typesetter } from '../../typesetter.js';

export interface KeywordSettings {
  /** Whether a block ends with "end if", with "end", or with nothing. */
  ends: 'long' | 'short' | 'none';
  /** Whether a line down its side stands for the end. */
  isVlined: boolean;
  numbersComments: boolean;
  numbersInputs: boolean;
}

/** The keywords that algorithm2e starts with, as a document would declare them. */
export const STANDARD_KEYWORDS: string = [
  ...Object.entries({ KwIn: 'Input', KwOut: 'Output', KwData: 'Data', KwResult: 'Result' }).map(
    ([name, word]) => `\\SetKwInput{${name}}{${word}}`,
  ),
  ...['For', 'While', 'ForEach', 'ForAll'].map((name) => {
    const word = name.toLowerCase();
    return `\\SetKwFor{${name}}{${word}}{do}{end ${word}}`;
  }),
  '\\SetKwFor{ForPar}{for}{do in parallel}{end forpar}',
  '\\SetKw{KwTo}{to}\\SetKw{KwRet}{return}\\SetKw{Return}{return}',
  '\\SetKwBlock{Begin}{begin}{end}\\SetKwRepeat{Repeat}{repeat}{until}',
  '\\SetKwIF{If}{ElseIf}{Else}{if}{then}{else if}{else}{end if}',
  '\\SetKwSwitch{Switch}{Case}{Other}{switch}{do}{case}{otherwise}{end case}{end switch}',
  '\\SetKwComment{tcp}{// }{}\\SetKwComment{tcc}{/* }{ */}',
].join('');

/** The commands that declare keywords, from `\SetKw` to `\SetKwSwitch`. */
export function keywordDeclarations(doc: Typesetter, settings: { readonly value: KeywordSettings }): void {
  const { tex } = doc;
  const filled = (template: string, ...values: readonly (readonly Token[])[]): Token[] =>
    substituted(tex.tokens(template), values);
  const keyword = (words: readonly Token[]): Token[] =>
    words.length > 0 ? filled('\\KwSty{#1}', words) : [];
  const define = (name: string, expand: () => Token[]): void =>
    tex.command(name, () => tex.input.push(expand()));
  const following = (): Token[] | undefined =>
    tex.peek()?.cat === Cat.BeginGroup ? tex.argument() : undefined;
  const sideText = (): Token[] => {
    const text = tex.optional('(', ')');
    return text ? filled('\\ #1', text) : [];
  };

  /** The command takes the names that it defines, and then so many words. */
  function declare(
    command: string,
    names: number,
    words: number,
    run: (names: string[], words: Token[][]) => void,
  ): void {
    tex.command(command, () =>
      run(
        Array.from({ length: names }, () => tex.stringArgument()),
        Array.from({ length: words }, () => tex.argument()),
      ),
    );
  }

  function ending(words: readonly Token[]): Token[] {
    const { ends, isVlined } = settings.value;
    if (ends === 'none' || isVlined) return [];
    const blank = words.findIndex(({ cat }) => cat === Cat.Space);
    return keyword(ends === 'short' && blank > 0 ? words.slice(0, blank) : words);
  }

  /** Reads the body of a block, and what may follow its end in parentheses. */
  const block = (closer: readonly Token[]): Token[] =>
    filled(
      '\\algocf@block{#1}#2#3\\par',
      tex.argument(),
      ending(closer),
      tex.peek()?.text === '(' ? sideText() : [],
    );

  /** Reads the rest of a form that takes one line. The starred one leaves the line open. */
  function defineLine(name: string, read: () => Token[]): void {
    define(name, () => {
      const [goesOn, side] = [tex.star(), sideText()];
      return goesOn ? read() : filled('#1\\@endalgocfline#2\\par', read(), side);
    });
  }

  /** With the forms `\uIf`, which has no end, and `\lIf`, which takes one line. */
  function defineBlock(name: string, head: () => Token[], closer: readonly Token[]): void {
    const start = (): Token[] => {
      const side = sideText();
      return [...head(), ...side];
    };
    define(name, () => [...start(), ...block(closer)]);
    define(`u${name}`, () => [...start(), ...block([])]);
    defineLine(`l${name}`, () => filled('#1\\ #2', head(), tex.argument()));
  }

  const tested = (open: readonly Token[], then: readonly Token[]) => (): Token[] =>
    filled('#1\\algocf@scond\\ArgSty{#2}\\algocf@econd#3', keyword(open), tex.argument(), keyword(then));

  declare('SetKw', 1, 1, ([name = ''], [words = []]) =>
    define(name, () => {
      const given = following();
      return given
        ? filled('#1\\ \\ArgSty{#2}', keyword(words), given)
        : filled('#1\\algocf@space', keyword(words));
    }),
  );
  const applied = { SetKwData: '\\DataSty ( )', SetKwFunction: '\\FuncSty ( )', SetKwArray: '\\DataSty [ ]' };
  for (const [command, form] of Object.entries(applied)) {
    const [style, open, close] = form.split(' ');
    declare(command, 1, 1, ([name = ''], [words = []]) =>
      define(name, () => {
        const given = following();
        if (!given) return filled(`${style}{#1}\\algocf@space`, words);
        return filled(`${style}{#1${open}}\\ArgSty{#2}${style}{${close}}`, words, given);
      }),
    );
  }
  // TeX has dropped the blank after the command, which is put back unless punctuation follows.
  tex.command('algocf@space', () => {
    if (!doc.inMath && !/^[.,;:!?)}/-]$/.test(tex.peek()?.text ?? '.')) doc.out.space();
  });

  const lineStart = (isNumbered: boolean): Token[] => (isNumbered ? [] : [control('algocf@unnumbered')]);
  declare('SetKwInput SetKwInOut', 1, 1, ([name = ''], [words = []]) =>
    define(name, () =>
      filled('\\par#1\\KwSty{#2:}\\ #3\\par', lineStart(settings.value.numbersInputs), words, tex.argument()),
    ),
  );
  declare('SetKwHangingKw', 1, 1, ([name = ''], [words = []]) =>
    define(name, () => filled('#1\\ #2\\par', keyword(words), tex.argument())),
  );
  declare('SetKwComment', 1, 2, ([name = ''], [open = [], close = []]) =>
    define(name, () => {
      const isBeside = tex.star();
      const place = isBeside ? (tex.optionalString() ?? 'r') : '';
      const comment = filled('\\CommentSty{#1#2#3}', open, tex.argument(), close);
      if (!isBeside) return filled('#1#2\\par', lineStart(settings.value.numbersComments), comment);
      // The places `h` and `f` are for a comment within the head of a block, where the line goes on.
      const gap = /[rf]/.test(place) ? '\\hfill\\ ' : '\\ ';
      return filled(/[hf]/.test(place) ? `${gap}#1` : `\\unskip\\@endalgocfline${gap}#1\\par`, comment);
    }),
  );

  declare('SetKwBlock', 1, 2, ([name = ''], [open = [], close = []]) =>
    defineBlock(name, () => keyword(open), close),
  );
  declare('SetKwFor', 1, 3, ([name = ''], [open = [], then = [], close = []]) =>
    defineBlock(name, tested(open, then), close),
  );
  declare('SetKwProg', 1, 3, ([name = ''], [open = [], then = [], close = []]) =>
    defineBlock(
      name,
      () => filled('#1\\ \\ProgSty{#2}#3', keyword(open), tex.argument(), keyword(then)),
      close,
    ),
  );
  declare('SetKwRepeat', 1, 2, ([name = ''], [open = [], close = []]) => {
    const until = (): Token[] =>
      filled('#1\\algocf@scond\\ArgSty{#2}\\algocf@ucond', keyword(close), tex.argument());
    define(name, () => {
      const [side, test, body] = [sideText(), until(), tex.argument()];
      return filled(
        '#1#2\\algocf@block{#3}#4\\@endalgocfline#5\\par',
        keyword(open),
        side,
        body,
        test,
        tex.peek()?.text === '(' ? sideText() : [],
      );
    });
    defineLine(`l${name}`, () => filled('#1\\ #3\\ #2', keyword(open), until(), tex.argument()));
  });
  declare(
    'SetKwIF',
    3,
    5,
    ([first = '', further = '', last = ''], [open = [], then = [], orIf = [], or = [], close = []]) => {
      defineBlock(first, tested(open, then), close);
      defineBlock(further, tested(orIf, then), close);
      defineBlock(last, () => keyword(or), close);
      define(`e${first}`, () => {
        const side = sideText();
        return [
          ...tested(open, then)(),
          ...side,
          control('algocf@block'),
          ...braced(tex.argument()),
          ...keyword(or),
          ...sideText(),
          ...block(close),
        ];
      });
      defineLine(`le${first}`, () =>
        filled('#1\\ #2\\ #3\\ #4', tested(open, then)(), tex.argument(), keyword(or), tex.argument()),
      );
    },
  );
  declare(
    'SetKwSwitch',
    3,
    6,
    (
      [whole = '', branch = '', other = ''],
      [open = [], then = [], when = [], otherwise = [], endCase = [], close = []],
    ) => {
      defineBlock(whole, tested(open, then), close);
      defineBlock(branch, tested(when, then), endCase);
      defineBlock(other, () => filled('#1\\ #2', keyword(otherwise), keyword(then)), endCase);
    },
  );
}
