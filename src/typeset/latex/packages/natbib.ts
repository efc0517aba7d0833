import { text } from '../../../base/tree/walk.js';
import { newRegisters } from '../../../read/tex/registers.js';
import { ignore } from '../ignore.js';
import { bibliographyStyle } from '../kernel/bibliography.js';
import { commaList, keyValues } from '../key-values.js';
import type { Typesetter } from '../typesetter.js';
import type { CitationStyle } from './citation-forms.js';
import { type CitationCommand, defineCitations, numberStyle } from './citations.js';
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
  [/^aa$/, { beforeYear: '' }],
  [/^nature$/, { ...OPTIONS.super, ...OPTIONS.comma }],
];

const PUNCTUATION = { open: 'open', close: 'close', citesep: 'separator', aysep: 'beforeYear' } as const;

const COMMANDS: Readonly<Record<string, CitationCommand>> = {
  cite: { form: 'natural', brackets: true },
  'citet Citet': { form: 'textual', brackets: true },
  'citep Citep': { form: 'parenthetical', brackets: true },
  'citealt Citealt': { form: 'textual', brackets: false },
  'citealp Citealp': { form: 'parenthetical', brackets: false },
  'citeauthor Citeauthor': { form: 'author', brackets: false },
  citefullauthor: { form: 'author', brackets: false, allAuthors: true },
  citeyear: { form: 'year', brackets: false },
  citeyearpar: { form: 'year', brackets: true },
  citenum: { form: 'number', brackets: false },
};

export function natbib(doc: Typesetter, options: readonly string[]): void {
  const { tex } = doc;
  const sort = options.some((option) => option.startsWith('sort'));
  const style: CitationStyle = {
    mode: 'authoryear',
    open: '(',
    close: ')',
    separator: ';',
    beforeYear: ',',
    sort,
    joinsYears: true,
    shortened: options.includes('longnamesfirst') ? new Set() : undefined,
  };
  /** Until the author chooses, the bibliography style does. */
  let isChosen = false;
  const choose = (names: readonly string[]): void => {
    for (const [name, change] of Object.entries(OPTIONS)) {
      if (!names.includes(name)) continue;
      Object.assign(style, change);
      isChosen ||= name !== 'authoryear';
    }
  };
  choose(options);
  const follow = (name = ''): void =>
    void Object.assign(style, STYLES.find(([names]) => names.test(name))?.[1]);

  defineCitations(doc, style, COMMANDS, (works) => {
    if (!isChosen) follow(doc.state(bibliographyStyle).name);
    if (style.mode === 'authoryear' && works.some(({ authors }) => !authors))
      Object.assign(style, isChosen ? { mode: 'numbers' } : { ...numberStyle(), sort });
  });

  tex.command('setcitestyle', () => {
    const keys = keyValues(tex, tex.argument());
    choose([...keys.keys()]);
    isChosen = true;
    for (const [key, part] of Object.entries(PUNCTUATION)) {
      const value = keys.get(key);
      if (value) style[part] = doc.plain(value);
    }
  });
  tex.command('citestyle', () => {
    follow(tex.stringArgument());
    isChosen = true;
  });
  tex.command('shortcites', () => {
    for (const key of commaList(tex.stringArgument())) style.shortened?.add(key);
  });
  tex.command('citetext', () => {
    const content = doc.line(tex.argument());
    placeLater(doc, content, () => [text(style.open), ...content, text(style.close)]);
  });
  tex.command('bibpunct', () => {
    tex.optional();
    const [open, close, separator, mode, beforeYear] = Array.from({ length: 6 }, () =>
      doc.plain(tex.argument()),
    );
    Object.assign(style, { open, close, separator, beforeYear });
    style.mode = mode === 'n' ? 'numbers' : mode === 's' ? 'super' : 'authoryear';
    isChosen = true;
  });
  tex.expandable('natexlab', () => {
    const letter = tex.argument();
    if (style.mode === 'authoryear') tex.input.push(letter);
  });
  tex.macros({ citeauthoryear: '#2(#3)#1', bibfont: '', bibsection: '', bibpreamble: '' });
  newRegisters(tex, 'glue', 'bibsep bibhang');
  ignore(tex, { '': 'citeindextrue citeindexfalse' });
}
