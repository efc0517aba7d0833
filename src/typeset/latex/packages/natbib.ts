import { text } from '../../../base/tree/walk.js';
import { substituted } from '../../../read/tex/meaning.js';
import { newRegisters } from '../../../read/tex/registers.js';
import { characters, control, type Token } from '../../../read/tex/tokens.js';
import { declaredKeys, reportOption } from '../declarations.js';
import { bibliographyHeading, bibliographyStyle, readCitations } from '../kernel/bibliography.js';
import { commaList } from '../key-values.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';
import type { CitationStyle, WorkLabels } from './citation-forms.js';
import { type CitationCommand, defineCitations, headAsSection, readCitationNotes } from './citations.js';
import { placeLater } from './later.js';

/** In the order in which natbib applies them, whatever the order that they are given in. */
const OPTIONS: Readonly<Record<string, Partial<CitationStyle>>> = {
  numbers: { mode: 'numbers', open: '[', close: ']', separator: ',' },
  super: { mode: 'super' },
  authoryear: { mode: 'authoryear' },
  round: { open: '(', close: ')' },
  square: { open: '[', close: ']' },
  angle: { open: '<', close: '>' },
  curly: { open: '{', close: '}' },
  comma: { separator: ',' },
  semicolon: { separator: ';' },
  colon: { separator: ';' },
};

/** The punctuation that goes with a bibliography style. */
const STYLES: readonly (readonly [RegExp, Partial<CitationStyle>])[] = [
  [/^(plain|abbrv|unsrt|alpha)$/, { ...OPTIONS.numbers }],
  [/^(plain|abbrv|unsrt)nat$/, { ...OPTIONS.square, ...OPTIONS.comma }],
  [/^(named|agu)$/, { ...OPTIONS.square }],
  [/^(agsm|kluwer)$/, { ...OPTIONS.comma, beforeYear: '' }],
  [/^acmauthoryear$/, { ...OPTIONS.authoryear, ...OPTIONS.square, ...OPTIONS.semicolon, beforeYear: '' }],
  [/^acmnumeric$/, { ...OPTIONS.numbers }],
  [/^aa$/, { beforeYear: '' }],
  [/^nature$/, { ...OPTIONS.super, ...OPTIONS.comma }],
];

const PUNCTUATION = { open: 'open', close: 'close', citesep: 'separator', aysep: 'beforeYear' } as const;

const COMMANDS: Readonly<Record<string, CitationCommand>> = {
  cite: { form: 'natural', brackets: true },
  'citet Citet citeN citeasnoun': { form: 'textual', brackets: true },
  'citep Citep': { form: 'parenthetical', brackets: true },
  'citealt Citealt': { form: 'textual', brackets: false },
  'citealp Citealp': { form: 'parenthetical', brackets: false },
  'citeauthor Citeauthor': { form: 'author', brackets: false },
  citefullauthor: { form: 'author', brackets: false, allAuthors: true },
  citeyear: { form: 'year', brackets: false },
  citeyearpar: { form: 'year', brackets: true },
  citenum: { form: 'number', brackets: false },
};

/** What the author has asked for. Until there is a choice, the bibliography style makes it. */
interface Choice {
  style: CitationStyle;
  isChosen: boolean;
}

const punctuationOf = (name = ''): Partial<CitationStyle> =>
  STYLES.find(([names]) => names.test(name))?.[1] ?? {};

/** The style in the end. Authors and years give way to numbers where the bibliography does not name them. */
function settled(
  { style, isChosen }: Choice,
  bibliography: string | undefined,
  works: ReadonlyMap<string, WorkLabels>,
): CitationStyle {
  const asked = isChosen ? style : { ...style, ...punctuationOf(bibliography) };
  if (asked.mode !== 'authoryear' || [...works.values()].every(({ authors }) => authors)) return asked;
  return { ...asked, ...(isChosen ? { mode: 'numbers' } : OPTIONS.numbers) };
}

/** `\defcitealias` gives a work a name of its own, such as "Paper I". */
function aliases(doc: Typesetter, styleHere: () => () => CitationStyle): void {
  const { tex } = doc;
  const names = new Map<string, Token[]>();
  tex.command('defcitealias', () => void names.set(tex.stringArgument(), tex.argument()));
  tex.command('citetalias citepalias', (token) => {
    const at = doc.startOf(token);
    const { before, after } = readCitationNotes(doc);
    const citations = readCitations(doc, at);
    for (const citation of citations) {
      const name = names.get(citation.key);
      if (name) citation.children = doc.line(name);
      else doc.diagnostics.warn('undefined-alias', `The citation ${citation.key} has no alias`, at);
    }
    const [lead, trail] = [doc.line(before), doc.line(after)];
    const styleOf = styleHere();
    placeLater(doc, citations, () => {
      const { open, close, separator, beforeNote = ', ' } = styleOf();
      const works = citations.flatMap((citation, index) =>
        index > 0 ? [text(`${separator} `), citation] : citation,
      );
      const whole = [
        ...lead,
        text(lead.length > 0 ? ' ' : ''),
        ...works,
        text(trail.length > 0 ? beforeNote : ''),
        ...trail,
      ];
      return token.text === 'citepalias' ? [text(open), ...whole, text(close)] : whole;
    });
  });
}

export function natbib(doc: Typesetter, options: readonly string[]): void {
  const { tex } = doc;
  const shortened = options.includes('longnamesfirst') ? new Set<string>() : undefined;
  let choice: Choice = {
    style: {
      mode: 'authoryear',
      open: '(',
      close: ')',
      separator: ';',
      beforeYear: ',',
      sort: options.some((option) => option.startsWith('sort')),
      compresses: options.some((option) => option.endsWith('compress')),
      joinsYears: true,
    },
    isChosen: false,
  };
  const change = (changes: Partial<CitationStyle>, chooses = true): void => {
    choice = { style: { ...choice.style, ...changes }, isChosen: choice.isChosen || chooses };
    // Classes and styles ask this switch.
    tex.defineOne('ifNAT@numbers', tex.meaning(choice.style.mode === 'authoryear' ? 'iffalse' : 'iftrue'));
  };
  change({}, false);
  const choose = (names: readonly string[]): void => {
    for (const [name, changes] of Object.entries(OPTIONS))
      if (names.includes(name)) change(changes, name !== 'authoryear');
  };
  choose(options);

  function styleHere(): (works?: ReadonlyMap<string, WorkLabels>) => CitationStyle {
    const here = choice;
    return (works = new Map()) => settled(here, doc.state(bibliographyStyle).name, works);
  }
  defineCitations(doc, styleHere, COMMANDS, shortened);
  aliases(doc, styleHere);

  tex.command('setcitestyle', () => {
    const honoured = [...Object.keys(OPTIONS), ...Object.keys(PUNCTUATION), 'notesep, yysep'].join();
    const keys = declaredKeys(tex, tex.argument(), { honoured, owner: '\\setcitestyle' });
    choose([...keys.keys()]);
    // Whatever its keys, the command counts as the author's choice, which the bibliography style then leaves alone.
    change({});
    for (const [key, part] of Object.entries(PUNCTUATION)) {
      const value = keys.get(key);
      if (value) change({ [part]: doc.plain(value) });
    }
    const betweenYears = doc.plain(keys.get('yysep') ?? characters(','));
    if (betweenYears !== ',') reportOption(tex, '\\setcitestyle', `yysep=${betweenYears}`);
    const beforeNote = keys.get('notesep');
    if (beforeNote) change({ beforeNote: `${doc.plain(beforeNote)} ` });
  });
  tex.command('citestyle', () => {
    const name = tex.stringArgument();
    if (tex.isDefined(`bibstyle@${name}`)) tex.input.back(control(`bibstyle@${name}`));
    else change(punctuationOf(name));
  });
  tex.command('shortcites', () => {
    for (const key of commaList(tex.stringArgument())) shortened?.add(key);
  });
  tex.command('citetext', () => {
    const content = doc.line(tex.argument());
    const styleOf = styleHere();
    placeLater(doc, content, () => [text(styleOf().open), ...content, text(styleOf().close)]);
  });
  tex.command('bibpunct', () => {
    const beforeNote = tex.optional();
    const [open = '', close = '', separator = '', mode, beforeYear = ''] = Array.from({ length: 6 }, () =>
      doc.plain(tex.argument()),
    );
    change({
      open,
      close,
      separator,
      beforeYear,
      mode: mode === 'n' ? 'numbers' : mode === 's' ? 'super' : 'authoryear',
    });
    if (beforeNote) change({ beforeNote: `${doc.plain(beforeNote)} ` });
  });
  tex.expandable('natexlab', () => {
    const letter = tex.argument();
    if (choice.style.mode === 'authoryear') tex.input.push(letter);
  });
  tex.command('harvarditem', () => {
    const [short, all, year] = [tex.optional(), tex.argument(), tex.argument()];
    tex.input.push(substituted(tex.tokens('\\bibitem[{#1(#2)#3}]'), [short ?? all, year, all]));
  });
  tex.command('bibsection', () => bibliographyHeading(doc));
  if (options.includes('sectionbib') && doc.counters.has('chapter')) headAsSection(doc);
  tex.macros({
    citeauthoryear: '#2(#3)#1',
    astroncite: '#1(#2)',
    harvardand: 'and',
    harvardyearleft: '(',
    harvardyearright: ')',
    bibfont: '',
    bibpreamble: '',
    citenumfont: '',
  });
  newRegisters(tex, 'glue', 'bibsep bibhang');
  paperOnly(tex, { names: 'citeindexfalse' });
}
