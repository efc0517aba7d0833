import { isBlank } from '../../../../base/tree/walk.js';
import { englishOrdinal } from '../../../../read/bibtex/biblatex/words.js';
import { constantMacro, substituted } from '../../../../read/tex/meaning.js';
import { activeName, Cat, characters, control } from '../../../../read/tex/tokens.js';
import { captionsIn, referenceNamesIn } from '../../captions.js';
import type { Keys } from '../../declarations.js';
import { defineSymbols } from '../../kernel/characters.js';
import { LANGUAGE_NAMES, languageTag } from '../../language-tags.js';
import { paperOnly } from '../../paper-only.js';
import { datedMacro, longDate } from '../../today.js';
import type { Typesetter } from '../../typesetter.js';
import { FRENCH_PARTS, frenchCommands, spanishConventions } from './extras.js';
import { SHORTHANDS } from './shorthands.js';

export const BABEL_OPTIONS: Keys = {
  honoured: `${LANGUAGE_NAMES.join()}, main, shorthands=off, es-tabla, es-cuadro, es-nodecimaldot, es-nolists, es-noenumerate,
    es-nolayout, es-noshorthands, es-minimal, es-sloppy, mexico, mexico-com`,
  paper: `activeacute, activegrave, KeepShorthandsActive, safe, math, silent, showlanguages, es-noquoting, es-noindentfirst,
    es-lcroman, es-noitemize, es-nosectiondot, es-notilde`,
};

/** The keys of `\frenchsetup` that set only spacing, bullets and fonts. */
const FRENCH_LAYOUT = `Standard*, Item*, List*, *Space*, *Spacing, IndentFirst, FrenchFootnotes, SmallCapsFigTabCaptions,
  CustomiseFigTabCaptions, SuppressWarning, og, fg, GlobalLayoutFrench, CompactItemize, ShowOptions`;

const generalOf = (name: string): string => languageTag(name)?.split('-')[0] ?? name;

function today(date: Date, tag: string): string {
  const written = longDate(date, tag === 'en' ? 'en-US' : tag);
  if (tag === 'en-GB') return written.replace(/^\d+/, (day) => englishOrdinal(Number(day)));
  return tag === 'fr' ? written.replace(/^1 /, '1er ') : written;
}

export function babel(doc: Typesetter, options: readonly string[]): void {
  const { tex, out } = doc;
  const current = doc.scoped('english');
  /** The TeX that sets a language's conventions beyond its words. */
  const conventions = new Map<string, string>();
  const named = [...new Set(options.filter((option) => languageTag(option)))];
  const main = options.find((option) => option.startsWith('main='))?.slice('main='.length) ?? named.at(-1);
  const isWithoutShorthands = options.some((option) =>
    /^(shorthands=off|es-noshorthands|es-sloppy)$/.test(option),
  );
  const setWord = (macro: string, word: string): void =>
    tex.assign(macro, constantMacro(characters(word)), false);
  const runHook = (name: string): void => tex.input.push(tex.isDefined(name) ? [control(name)] : []);

  function useShorthands(name: string): void {
    tex.setCatcodes('"', SHORTHANDS[generalOf(name)] && !isWithoutShorthands ? Cat.Active : Cat.Other);
  }

  /** What holds even for a few words in the language. */
  function speak(name: string): void {
    if (generalOf(name) !== generalOf(current.value)) {
      for (const { macro, text } of referenceNamesIn(generalOf(name))) setWord(macro, text);
      if (generalOf(current.value) === 'es')
        tex.input.push(tex.tokens('\\decimalpoint\\unaccentedoperators'));
    }
    if (name === 'greek')
      doc.diagnostics.unsupported(
        'language',
        'Greek that is written in Latin letters stays in them',
        tex.at(),
      );
    current.value = name;
    setWord('languagename', name);
    useShorthands(name);
    runHook(`extras${name}`);
  }

  function select(name: string): void {
    const tag = languageTag(name) ?? name;
    const captions = captionsIn(tag);
    if (captions.length === 0)
      doc.diagnostics.unsupported('language', `Captions and dates are not translated into ${name}`, tex.at());
    // English leaves a class's own words alone, since such classes give them to babel.
    if (captions.length > 0 && tag !== languageTag(current.value)) {
      if (generalOf(name) !== 'en' || generalOf(current.value) !== 'en')
        for (const { macro, text } of captions) setWord(macro, text);
      tex.assign(
        'today',
        datedMacro(() => today(doc.host.date(), tag)),
        false,
      );
    }
    // What is pushed last runs first.
    speak(name);
    runHook(`date${name}`);
    runHook(`captions${name}`);
    tex.input.push(tex.tokens(conventions.get(name) ?? ''));
  }

  tex.defineOne(activeName('"'), {
    kind: 'command',
    run() {
      const next = tex.input.next();
      const shorthand =
        next && next.cat !== Cat.Control ? SHORTHANDS[generalOf(current.value)]?.[next.text] : undefined;
      if (shorthand === undefined) tex.input.back(next);
      out.text(shorthand ?? '"');
    },
  });
  tex.command('selectlanguage', () => {
    const name = tex.stringArgument();
    if (doc.groups.innermost === undefined && isBlank(out.root.children))
      out.root.language = languageTag(name);
    select(name);
  });
  tex.command('foreignlanguage', () => {
    tex.optional();
    const name = tex.stringArgument();
    doc.withArgument(() => speak(name));
  });
  doc.environment('otherlanguage', () => select(tex.stringArgument()));
  doc.environment('otherlanguage*', () => speak(tex.stringArgument()));
  doc.environment('hyphenrules', () => void tex.argument());
  tex.command('iflanguage', () => tex.choose(tex.stringArgument() === current.value));
  tex.command('shorthandoff shorthandon', ({ text: command }) => {
    tex.star();
    if (!tex.stringArgument().includes('"')) return;
    if (command === 'shorthandoff') tex.setCatcodes('"', Cat.Other);
    else useShorthands(current.value);
  });
  tex.command('languageshorthands', () => useShorthands(tex.stringArgument()));
  tex.command('setlocalecaption', () => {
    const [name, caption] = [tex.stringArgument(), tex.stringArgument()];
    tex.input.push(
      substituted(tex.tokens(`\\addto\\captions${name}{\\def\\${caption}name{#1}}`), [tex.argument()]),
    );
  });
  tex.macros({ addto: '\\ifx#1\\@undefined\\def#1{}\\fi\\g@addto@macro#1{#2}', languagename: 'english' });
  defineSymbols(doc, 'glqq „ grqq “ glq ‚ grq ‘ flqq « frqq » flq ‹ frq › dq "');
  paperOnly(
    tex,
    { names: 'frenchsetup frenchbsetup', takes: ['required'], keys: { paper: FRENCH_LAYOUT } },
    { names: 'babelhyphenation', takes: ['optional', 'required'], losesNoWords: true },
    { names: 'originalTeX' },
  );
  const spoken = [...named, main ?? ''].map(generalOf);
  if (spoken.includes('fr')) frenchCommands(doc);
  for (const name of [...named, main ?? ''])
    if (generalOf(name) === 'fr') conventions.set(name, FRENCH_PARTS);
  if (spoken.includes('es')) conventions.set('spanish', spanishConventions(doc, options));

  if (!main) return;
  out.root.language = languageTag(main);
  const before = captionsIn('en').map(({ macro }) => ({ macro, meaning: tex.meaning(macro) }));
  tex.command('babel@begin', () => {
    // As in print, babel undoes what the rest of the preamble has made of the captions.
    for (const { macro, meaning } of before) if (meaning.kind === 'macro') tex.assign(macro, meaning, false);
    select(main);
  });
  tex.input.push(tex.tokens('\\AtBeginDocument{\\babel@begin}'));
}

export const german = (doc: Typesetter): void => babel(doc, ['german']);
