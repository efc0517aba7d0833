import { braced, characters, control, type Token } from '../../../read/tex/tokens.js';
import {
  beginPart,
  bibliographyItems,
  bibliographyMarker,
  bibliographyStyle,
  citingParts,
  readCitations,
} from '../kernel/bibliography.js';
import type { Typesetter } from '../typesetter.js';
import {
  type CitationRequest,
  type CitationStyle,
  formatCitation,
  type WorkLabels,
  workOf,
} from './citation-forms.js';
import { afterAll, placeLater } from './later.js';

export type CitationCommand = Pick<CitationRequest, 'brackets'> & {
  /** `natural` is textual with authors and years, and parenthetical with numbers or a note. */
  form: CitationRequest['form'] | 'natural';
  allAuthors?: boolean;
};

const numberStyle = (): CitationStyle => ({
  mode: 'numbers',
  open: '[',
  close: ']',
  separator: ',',
  beforeYear: ',',
  sort: false,
});

const yearStyle = (): CitationStyle => ({
  mode: 'authoryear',
  open: '(',
  close: ')',
  separator: ';',
  beforeYear: '',
  sort: false,
});

export interface Notes {
  before: Token[];
  after: Token[];
}

/** Reads `[before][after]`. One note alone is the one after. */
export function readCitationNotes({ tex }: Typesetter, opener = '[', closer = ']'): Notes {
  const [first = [], second] = [tex.optional(opener, closer), tex.optional(opener, closer)];
  return second ? { before: first, after: second } : { before: [], after: first };
}

/** Gives the style that holds at this place. It is asked for the answer only once the works are known. */
export type StyleHere = () => (works: ReadonlyMap<string, WorkLabels>) => CitationStyle;

/** Defines commands that take `*[before][after]{keys}`. `shortened` has the keys whose authors were named in full. */
export function defineCitations(
  doc: Typesetter,
  styleHere: StyleHere,
  commands: Readonly<Record<string, CitationCommand>>,
  shortened?: Set<string>,
): void {
  const { tex } = doc;
  const works = new Map<string, WorkLabels>();
  doc.state(bibliographyStyle).citesAuthors = Object.values(commands).some(({ form }) => form === 'textual');
  afterAll(doc, () => {
    for (const { items } of doc.state(citingParts).all)
      for (const [position, item] of [...items.values()].entries())
        works.set(item.key, workOf(item, position));
    const byYear = styleHere()(works).mode === 'authoryear';
    for (const [key, { authors, year, number }] of works) {
      const item = doc.state(bibliographyItems).get(key);
      if (!item || !authors) continue;
      item.label = byYear ? `${authors} ${year}`.trim() : number;
      // Such an entry is found by the names that it starts with.
      item.marker = byYear ? '' : bibliographyMarker(doc, item.label);
    }
  });

  // natbib and cite each have a macro through which they print a number.
  const spellNumber = (number: string): string => {
    const macro = ['citenumfont', 'citeform'].find((name) => tex.isDefined(name));
    return macro ? doc.plain([control(macro), ...braced(characters(number))]) : number;
  };

  for (const [names, command] of Object.entries(commands)) {
    tex.command(names, (token) => {
      const [name, at] = [token.text, doc.startOf(token)];
      const allAuthors = tex.star() || command.allAuthors === true;
      const hasNotes = tex.peek()?.text === '[';
      const notes = readCitationNotes(doc);
      const [before, after] = [doc.line(notes.before), doc.line(notes.after)];
      const citations = readCitations(doc, at);
      const inFull = new Set(citations.map(({ key }) => key).filter((key) => shortened?.has(key) === false));
      for (const key of inFull) shortened?.add(key);
      const styleFor = styleHere();
      placeLater(doc, citations, () => {
        const style = styleFor(works);
        const natural = style.mode === 'authoryear' && !hasNotes ? 'textual' : 'parenthetical';
        const form = command.form === 'natural' ? natural : command.form;
        const capital = name.startsWith('C');
        return formatCitation(
          { ...command, form, allAuthors, inFull, capital, before, after, citations },
          style,
          works,
          spellNumber,
        );
      });
    });
  }
}

/** The package cite sorts the numbers, and joins them into ranges. */
export function cite(doc: Typesetter, options: readonly string[]): void {
  const mode = options.some((option) => option.startsWith('super')) ? 'super' : 'numbers';
  const style = (): CitationStyle => ({
    ...numberStyle(),
    mode,
    open: doc.plain('citeleft'),
    close: doc.plain('citeright'),
    sort: !options.includes('nosort'),
    compresses: !options.includes('nocompress'),
  });
  doc.tex.macros({ citeleft: '[', citeright: ']', citeform: '' });
  defineCitations(doc, () => style, {
    cite: { form: 'parenthetical', brackets: true },
    'citen citenum citeonline': { form: 'number', brackets: false },
  });
}

export function chicago(doc: Typesetter): void {
  const forms = {
    '': { form: 'parenthetical', brackets: true },
    NP: { form: 'parenthetical', brackets: false },
    A: { form: 'author', brackets: true },
    ANP: { form: 'author', brackets: false },
    N: { form: 'textual', brackets: true },
  } as const;
  const commands: Record<string, CitationCommand> = {
    citeyear: { form: 'year', brackets: true },
    citeyearNP: { form: 'year', brackets: false },
  };
  for (const [suffix, form] of Object.entries(forms)) {
    commands[`cite${suffix}`] = { ...form, allAuthors: true };
    commands[`shortcite${suffix}`] = form;
  }
  defineCitations(doc, () => yearStyle, commands);
  doc.tex.macros({ citeauthoryear: '#2(#3)#1' });
}

/** Sets the heading of a bibliography as a section, where it would be a chapter. */
export function headAsSection({ tex }: Typesetter): void {
  tex.macros({ bibsection: '\\section*{\\bibname}' });
}

/** Each file that `\include` reads has its own citations, and its own bibliography. */
export function chapterbib(doc: Typesetter, options: readonly string[]): void {
  const { tex } = doc;
  const leavers: (() => void)[] = [];
  tex.command('cbunit', () => void leavers.push(beginPart(doc)));
  tex.command('endcbunit', () => leavers.pop()?.());
  tex.define('cb@include', tex.meaning('include'));
  tex.macros({ include: '\\cbunit\\cb@include{#1}\\endcbunit', cbinput: '\\cbunit\\input{#1}\\endcbunit' });
  if (options.includes('sectionbib')) headAsSection(doc);
}
