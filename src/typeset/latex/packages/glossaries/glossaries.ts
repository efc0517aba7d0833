import type { Division } from '../../../../base/tree/nodes.js';
import { newRegisters } from '../../../../read/tex/registers.js';
import { control, type Token } from '../../../../read/tex/tokens.js';
import { compose, readNext } from '../../compose.js';
import { declaredKeys, type Keys, type Package, reportOption } from '../../declarations.js';
import { keyValues } from '../../key-values.js';
import { dropArguments, paperOnly } from '../../paper-only.js';
import { defineTranslated } from '../../translations.js';
import type { Typesetter } from '../../typesetter.js';
import { acronyms } from './acronyms.js';
import { defineEntry, glossariesOf, readFields } from './entries.js';
import { mentions } from './mentions.js';
import { type Appearance, fillGlossary, linkMentions, listMentionedEntries } from './print.js';

type Settings = Map<string, Token[]>;

/** Those that a package option adds: by that option, the type and the macro of the title. */
const STANDARD_GLOSSARIES = [
  { options: ['acronym', 'acronyms'], type: 'acronym', title: 'acronymname' },
  { options: ['abbreviations'], type: 'abbreviations', title: 'abbreviationsname' },
  { options: ['symbols'], type: 'symbols', title: 'glssymbolsgroupname' },
  { options: ['numbers'], type: 'numbers', title: 'glsnumbersgroupname' },
];

const TITLES = {
  english: ['Glossary', 'Acronyms'],
  german: ['Glossar', 'Akronyme'],
  french: ['Glossaire', 'Acronymes'],
  spanish: ['Glosario', 'Siglas'],
  italian: ['Glossario', 'Acronimi'],
  'portug|brazil': ['Glossário', 'Siglas'],
  dutch: ['Woordenlijst', 'Acroniemen'],
};

const APPEARANCE = `style, nonumberlist, nopostdot, postdot, numberedsection, sort=standard, sort=word, sort=letter, sort=def,
  order`;

const OPTIONS: Keys = {
  honoured: `${APPEARANCE}, acronym, acronyms, abbreviations, symbols, numbers, nomain, section, shortcuts`,
  paper: `toc, nogroupskip, xindy, makeindex, automake, hyperfirst, nohypertypes, nolong, nosuper, nolist, notree, nostyles,
    stylemods, nowarn, noredefwarn, translate, savewrites, sanitizesort, counter, seeautonumberlist, ucmark, smaller`,
};

const PRINT_KEYS = {
  owner: '\\printglossary',
  honoured: `${APPEARANCE}, type, title`,
  paper: 'toctitle, nogroupskip',
};

function printing(doc: Typesetter, settings: Settings, isExtra: boolean): void {
  const { tex } = doc;
  const { titles } = doc.state(glossariesOf);
  const waiting: (() => void)[] = [];

  function print(given: Settings, command: string): void {
    const own = new Map([...settings, ...given]);
    const text = (key: string): string => tex.string(own.get(key) ?? []);
    const isOn = (key: string): boolean => own.has(key) && text(key) !== 'false';
    const type = text('type') || 'main';
    // These styles print headings for the columns, or a letter before each group of entries.
    if (/header|group/.test(text('style'))) reportOption(tex, `\\${command}`, `style=${text('style')}`);
    const listsAll = command.includes('unsrt');
    const order = `${text('sort')} ${text('order')}`;
    const appearance: Appearance = {
      order: listsAll || order.includes('def') ? 'definition' : order.includes('letter') ? 'letter' : 'word',
      showsPlaces: !isOn('nonumberlist') && !listsAll,
      namesSubentries: /^(index|(alt|mcol|mcolalt)?tree(?!noname)|mcolindex|listdotted|bookindex|topic)/.test(
        text('style'),
      ),
      showsSymbols: /tree|index|4col/.test(text('style')),
      endsWithDot: isOn('postdot') || (own.has('nopostdot') ? !isOn('nopostdot') : !isExtra),
      listsAll,
    };
    const level =
      text('section') || (own.has('section') || !doc.counters.has('chapter') ? 'section' : 'chapter');
    const title = given.get('title') ?? titles.get(type);
    const heading = isOn('numberedsection')
      ? compose(tex, [control(level)], '{', title, '}')
      : compose(tex, [control(level)], '*{', title, `}\\addcontentsline{toc}{${level}}{}`);
    const holder: Division = { type: 'division', role: 'flushleft', children: [] };
    doc.out.endParagraph();
    const { container } = doc.out;
    const start = container.children.length;
    doc.typeset(compose(tex, heading, '\\glossarypreamble\\par'));
    doc.out.block(holder);
    doc.typeset(tex.tokens('\\glossarypostamble\\par'));
    const parts = new Set(container.children.slice(start));
    waiting.push(() => {
      fillGlossary(doc, holder, type, appearance);
      // A glossary without entries has no heading either.
      if (holder.children.length === 0)
        container.children = container.children.filter((node) => !parts.has(node));
    });
  }

  const readKeys = (): Settings => declaredKeys(tex, tex.optional(), PRINT_KEYS);
  const ofType = (type: string): Settings => new Map([['type', tex.tokens(type)]]);
  tex.command('printglossary printnoidxglossary printunsrtglossary', ({ text: command }) =>
    print(readKeys(), command),
  );
  tex.command('printglossaries printnoidxglossaries printunsrtglossaries', ({ text: command }) => {
    for (const type of titles.keys()) print(ofType(type), command);
  });
  const types = {
    acronyms: '\\acronymtype',
    abbreviations: '\\glsxtrabbrvtype',
    symbols: 'symbols',
    numbers: 'numbers',
  };
  for (const [name, type] of Object.entries(types))
    tex.command(`print${name}`, () => print(new Map([...ofType(type), ...readKeys()]), name));
  tex.command('setglossarystyle glossarystyle', () => settings.set('style', tex.argument()));

  // A description may cite, so the glossaries are filled before the bibliography is made.
  doc.atEnd.unshift(() => {
    listMentionedEntries(doc);
    for (const fill of waiting) fill();
    linkMentions(doc);
  });
}

function setup(doc: Typesetter, options: readonly string[], isExtra: boolean): void {
  const { tex } = doc;
  const { titles, entries } = doc.state(glossariesOf);
  const settings = keyValues(tex, tex.tokens(options.join()));
  const isOn = (key: string): boolean => settings.has(key) && tex.string(settings.get(key) ?? []) !== 'false';
  if (!isOn('nomain')) titles.set('main', [control('glossaryname')]);
  for (const { options: names, type, title } of STANDARD_GLOSSARIES)
    if (names.some(isOn)) titles.set(type, [control(title)]);
  const abbreviationType = titles.has('abbreviations') ? 'abbreviations' : 'main';

  tex.command('newglossary', () => {
    const isStarred = tex.star();
    tex.optional();
    const type = tex.stringArgument();
    // These name the files that makeindex would use.
    if (!isStarred) dropArguments(tex, 'newglossary', ['required', 'required']);
    titles.set(type, tex.argument());
    tex.optional();
  });
  tex.command('newglossaryentry provideglossaryentry longnewglossaryentry', ({ text: command }) => {
    const [key, fields] = [tex.stringArgument(), readFields(doc, tex.argument())];
    if (command.startsWith('long')) fields.set('description', compose(tex, tex.argument(), '\\nopostdesc'));
    if (!command.startsWith('provide') || !entries.has(key)) defineEntry(doc, key, fields);
  });
  tex.command('glsxtrnewsymbol', () => {
    const [given, key, name] = [readFields(doc, tex.optional()), tex.argument(), tex.argument()];
    const fields = Object.entries({ name, sort: key, type: tex.tokens('symbols') });
    defineEntry(doc, tex.string(key), new Map([...fields, ...given]));
  });
  tex.command('loadglsentries', () => {
    const type = tex.optional();
    if (type)
      doc.diagnostics.unsupported('option', 'The type given to \\loadglsentries has no effect', tex.at());
    readNext(tex, '\\input');
  });
  acronyms(doc, isExtra);
  mentions(doc, isOn('shortcuts'), isExtra);
  printing(doc, settings, isExtra);

  defineTranslated(tex, ['glossaryname', 'acronymname'], TITLES);
  tex.macros({
    abbreviationsname: 'Abbreviations',
    glssymbolsgroupname: 'Symbols',
    glsnumbersgroupname: 'Numbers',
    glsdefaulttype: 'main',
    acronymtype: titles.has('acronym') ? 'acronym' : abbreviationType,
    glsxtrabbrvtype: abbreviationType,
    glsnamefont: '#1',
    glspostdescription: '.',
    nopostdesc: '',
    glspar: '\\par',
    glossarypreamble: '',
    glossarypostamble: '',
  });
  newRegisters(tex, 'glue', 'glsdescwidth glspagelistwidth');
  paperOnly(
    tex,
    {
      names:
        'makeglossaries makenoidxglossaries glsdisablehyper glsenablehyper glstoctrue glstocfalse glsgroupskip',
    },
    { names: 'glssetwidest', takes: ['optional', 'required'], losesNoWords: true },
    { names: 'glsfindwidesttoplevelname', takes: ['optional'] },
  );
}

export const glossaries: Package = { setup: (doc, options) => setup(doc, options, false), options: OPTIONS };
export const glossariesExtra: Package = {
  setup: (doc, options) => setup(doc, options, true),
  options: OPTIONS,
};
