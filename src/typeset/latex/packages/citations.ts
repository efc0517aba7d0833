import type { Token } from '../../../read/tex/tokens.js';
import { bibliographyItems, markerOf, readCitations } from '../kernel/bibliography.js';
import type { Typesetter } from '../typesetter.js';
import {
  type CitationRequest,
  type CitationStyle,
  formatCitation,
  type Work,
  workOf,
} from './citation-forms.js';
import { afterAll, placeLater } from './later.js';

export type CitationCommand = Pick<CitationRequest, 'brackets'> & {
  /** `natural` is textual with authors and years, and parenthetical with numbers or a note. */
  form: CitationRequest['form'] | 'natural';
  allAuthors?: boolean;
};

export const numberStyle = (): CitationStyle => ({
  mode: 'numbers',
  open: '[',
  close: ']',
  separator: ',',
  beforeYear: ',',
  sort: false,
});

export const yearStyle = (): CitationStyle => ({
  mode: 'authoryear',
  open: '(',
  close: ')',
  separator: ';',
  beforeYear: '',
  sort: false,
});

/** Defines commands that take `*[before][after]{keys}`. `settle` may change the style once the works are known. */
export function defineCitations(
  doc: Typesetter,
  style: CitationStyle,
  commands: Readonly<Record<string, CitationCommand>>,
  settle?: (works: readonly Work[]) => void,
): void {
  const { tex } = doc;
  const works = new Map<string, Work>();
  afterAll(doc, () => {
    const items = doc.state(bibliographyItems);
    for (const [key, item] of items) works.set(key, workOf(item, works.size));
    settle?.([...works.values()]);
    for (const [key, { authors, year, position }] of works) {
      const item = items.get(key);
      if (!item || !authors) continue;
      const byYear = style.mode === 'authoryear';
      item.label = byYear ? `${authors} ${year}`.trim() : String(position + 1);
      // Such an entry is found by the names that it starts with.
      item.marker = byYear ? '' : markerOf(doc, item.label);
    }
  });

  const note = (tokens: Token[] | undefined): CitationRequest['after'] => (tokens ? doc.line(tokens) : []);
  for (const [names, command] of Object.entries(commands)) {
    tex.command(names, (token) => {
      const [name, at] = [token.text, doc.startOf(token)];
      const allAuthors = tex.star() || command.allAuthors === true;
      const [first, second] = [tex.optional(), tex.optional()];
      const [before, after] = second ? [note(first), note(second)] : [[], note(first)];
      const citations = readCitations(doc, at);
      const inFull = new Set(
        citations.map(({ key }) => key).filter((key) => style.shortened?.has(key) === false),
      );
      for (const key of inFull) style.shortened?.add(key);
      placeLater(doc, citations, () => {
        const natural = style.mode === 'authoryear' && !first ? 'textual' : 'parenthetical';
        const form = command.form === 'natural' ? natural : command.form;
        const capital = name.startsWith('C');
        return formatCitation(
          { ...command, form, allAuthors, inFull, capital, before, after, citations },
          style,
          works,
        );
      });
    });
  }
}

/** The package cite sorts the numbers. They are not joined into ranges, so that each keeps its link. */
export function cite(doc: Typesetter, options: readonly string[]): void {
  const mode = options.some((option) => option.startsWith('super')) ? 'super' : 'numbers';
  defineCitations(
    doc,
    { ...numberStyle(), mode, sort: !options.includes('nosort') },
    {
      cite: { form: 'parenthetical', brackets: true },
      'citen citenum citeonline': { form: 'number', brackets: false },
    },
  );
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
  defineCitations(doc, yearStyle(), commands);
  doc.tex.macros({ citeauthoryear: '#2(#3)#1' });
}
