import { constantMacro } from '../../../read/tex/meaning.js';
import { activeName, Cat, characters, control } from '../../../read/tex/tokens.js';
import { captionsIn } from '../captions.js';
import { ignore } from '../ignore.js';
import { defineSymbols } from '../kernel/characters.js';
import { languageTag } from '../language-tags.js';
import type { Typesetter } from '../typesetter.js';

interface Language {
  names: RegExp;
  locale: string;
}

const LANGUAGES: readonly Language[] = [
  { names: /^(english|american|USenglish|canadian)$/, locale: 'en-US' },
  { names: /^(british|UKenglish|australian|newzealand)$/, locale: 'en-GB' },
  { names: /^n?(germanb?|austrian|swissgerman)$/, locale: 'de' },
  { names: /^(frenchb?|francais)$/, locale: 'fr' },
  { names: /^spanish$/, locale: 'es' },
];

/** What `"` makes of the next character in German. */
const SHORTHANDS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(Array.from('aeiouAEIOU', (vowel) => [vowel, `${vowel}\u0308`.normalize()])),
  ...Object.fromEntries(Array.from('cflmnprtCFLMNPRT', (consonant) => [consonant, consonant])),
  ...{ s: 'ß', z: 'ß', S: 'SS', Z: 'SZ', '`': '„', "'": '“', '<': '«', '>': '»' },
  ...{ '-': '', '|': '', '"': '', '=': '-', '~': '\u2011' },
};

const languageOf = (name: string): Language | undefined => LANGUAGES.find(({ names }) => names.test(name));

export function babel(doc: Typesetter, options: readonly string[]): void {
  const { tex, out } = doc;
  const current = doc.scoped('english');

  function useShorthands(name: string): void {
    current.value = name;
    tex.assign('languagename', constantMacro(characters(name)), false);
    tex.setCatcodes('"', languageOf(name)?.locale === 'de' ? Cat.Active : Cat.Other);
  }

  function select(name: string): void {
    const language = languageOf(name);
    const isChange = language !== languageOf(current.value);
    useShorthands(name);
    if (language && isChange) {
      for (const { macro, text } of captionsIn(language.locale))
        tex.assign(macro, constantMacro(characters(text)), false);
      const today = doc.host.date.toLocaleDateString(language.locale, { dateStyle: 'long', timeZone: 'UTC' });
      tex.assign('today', constantMacro(characters(today)), false);
    }
    if (tex.isDefined(`captions${name}`)) tex.input.back(control(`captions${name}`));
  }

  tex.defineOne(activeName('"'), {
    kind: 'command',
    run() {
      const next = tex.input.next();
      const shorthand = next && next.cat !== Cat.Control ? SHORTHANDS[next.text] : undefined;
      if (shorthand === undefined) tex.input.back(next);
      out.text(shorthand ?? '"');
    },
  });
  tex.command('selectlanguage', () => select(tex.stringArgument()));
  tex.command('foreignlanguage', () => {
    tex.optional();
    const name = tex.stringArgument();
    doc.withArgument(() => useShorthands(name));
  });
  doc.environment('otherlanguage', () => select(tex.stringArgument()));
  doc.environment('otherlanguage* hyphenrules', () => useShorthands(tex.stringArgument()));
  tex.command('iflanguage', () => {
    const [name, yes, no] = [tex.stringArgument(), tex.argument(), tex.argument()];
    tex.input.push(name === current.value ? yes : no);
  });
  tex.command('shorthandoff shorthandon', ({ text: command }) => {
    tex.star();
    if (!tex.stringArgument().includes('"')) return;
    if (command === 'shorthandoff') tex.setCatcodes('"', Cat.Other);
    else useShorthands(current.value);
  });
  tex.macros({
    addto: '\\ifx#1\\@undefined\\def#1{}\\fi\\g@addto@macro#1{#2}',
    languagename: 'english',
    og: '«~\\ignorespaces',
    fg: '~»',
  });
  defineSymbols(doc, 'glqq „ grqq “ glq ‚ grq ‘ flqq « frqq » flq ‹ frq › dq "');
  ignore(tex, {
    m: 'languageshorthands frenchsetup frenchbsetup',
    om: 'babelhyphenation',
    '': 'originalTeX',
  });

  const named = options.filter((option) => !/=|^active/.test(option));
  const main = options.find((option) => option.startsWith('main='))?.slice('main='.length) ?? named.at(-1);
  if (main) out.root.language = languageTag(main);
  if (main) tex.input.push(tex.tokens(`\\AtBeginDocument{\\selectlanguage{${main}}}`));
}

export const german = (doc: Typesetter): void => babel(doc, ['german']);
