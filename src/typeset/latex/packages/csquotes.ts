import { constantMacro } from '../../../read/tex/meaning.js';
import { activeName, braced, Cat, characters, control, type Token } from '../../../read/tex/tokens.js';
import { ignore } from '../ignore.js';
import { openDivision } from '../kernel/displays.js';
import type { Typesetter } from '../typesetter.js';

/** The outer pair of marks, then the inner. */
function marksOf(language: string): string {
  if (/german|austrian/.test(language)) return '„“‚‘';
  if (/french/.test(language)) return '«»“”';
  return /british|UKenglish/.test(language) ? '‘’“”' : '“”‘’';
}

export function csquotes(doc: Typesetter, options: readonly string[]): void {
  const { tex, out } = doc;
  const level = doc.scoped(0);
  const followsLanguage = options.some((option) => /^(babel|autostyle)(=(?!false).*)?$/.test(option));

  function quote(inner: boolean, language?: string): void {
    const spoken =
      followsLanguage && tex.isDefined('languagename') ? doc.plain('languagename') : options.join();
    const marks = marksOf(language ?? spoken);
    const depth = inner ? 1 : level.value % 2;
    out.text(marks.charAt(2 * depth));
    doc.withArgument(() => {
      level.value = depth + 1;
      tex.scope.onLeave(() => tex.input.push(characters(marks.charAt(2 * depth + 1))));
    });
  }
  const source = (tokens: Token[] | undefined): Token[] =>
    tokens?.length ? [...characters(' ('), ...tokens, ...characters(')')] : [];

  tex.command('enquote', () => quote(tex.star()));
  tex.command('foreignquote hyphenquote', () => quote(tex.star(), tex.stringArgument()));
  tex.command('textquote blockquote', () => {
    tex.star();
    const [cited, punctuation = []] = [tex.optional(), tex.optional()];
    tex.input.push([control('enquote'), ...braced(tex.argument()), ...source(cited), ...punctuation]);
  });
  doc.environment(
    'displayquote',
    () => {
      const cited = source(tex.optional());
      tex.optional();
      openDivision(doc, 'quote');
      tex.assign('quote@source', constantMacro(cited), false);
    },
    () => doc.typeset([control('quote@source')]),
  );
  tex.command('MakeOuterQuote', () => {
    const character = tex.stringArgument();
    let isOpen = false;
    const run = (): void => {
      isOpen = !isOpen;
      out.text(isOpen ? '“' : '”');
    };
    tex.defineOne(activeName(character), { kind: 'command', run });
    tex.setCatcodes(character, Cat.Active);
  });
  tex.macros({ 'textelp#1': '[…]\\ifx\\relax#1\\relax\\else\\ [#1]\\fi', textins: '[#1]' });
  ignore(tex, { om: 'setquotestyle', m: 'SetBlockThreshold SetBlockEnvironment SetCiteCommand' });
}

export function quotmark(doc: Typesetter): void {
  csquotes(doc, []);
  doc.tex.macros({ tqt: '\\enquote' });
}
