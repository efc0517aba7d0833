import { braced, control, type Token } from '../../../read/tex/tokens.js';
import type { Typesetter } from '../typesetter.js';
import { namesJoined } from './common.js';

interface Author {
  name: Token[];
  marks: Token[];
  emails: Token[][];
  affiliations: Token[][];
}

const PARTS = [
  'position',
  'department',
  'institution',
  'streetaddress',
  'city',
  'state',
  'postcode',
  'country',
];
const IN_JOURNALS = ['institution', 'country'];
const IN_PROCEEDINGS = PARTS.filter((part) => part !== 'streetaddress' && part !== 'postcode');

/** acmart's authors. Each command adds to the latest `\author`. */
export class AcmAuthors {
  readonly #doc: Typesetter;
  readonly #all: Author[] = [];

  constructor(doc: Typesetter) {
    this.#doc = doc;
    const { tex } = doc;
    const adds = (name: string, add: (author: Author, content: Token[]) => void): void =>
      tex.command(name, () => {
        tex.optional();
        const [content, author] = [tex.argument(), this.#all.at(-1)];
        if (author) add(author, content);
        else tex.input.push(content);
      });
    tex.command('author', () => {
      tex.optional();
      this.#all.push({ name: tex.argument(), marks: [], emails: [], affiliations: [] });
    });
    adds('email', (author, address) => author.emails.push([control('texttt'), ...braced(address)]));
    adds('affiliation', (author, parts) => author.affiliations.push(parts));
    adds('authornote', (author, note) => author.marks.push(control('footnote'), ...braced(note)));
    adds('additionalaffiliation', (author, parts) =>
      author.marks.push(
        control('footnote'),
        ...braced([
          ...tex.tokens('Also with '),
          ...this.#shown(parts, ['department', 'institution']),
          ...tex.tokens('.'),
        ]),
      ),
    );
    adds('orcid', (author, id) => {
      const base = tex.string(id).startsWith('http') ? '' : 'https://orcid.org/';
      author.name = [control('href'), ...braced([...tex.tokens(base), ...id]), ...braced(author.name)];
    });
    tex.command('authornotemark', () => {
      const number = tex.optionalString();
      this.#all.at(-1)?.marks.push(...tex.tokens(`\\footnotemark[${number ?? '\\value{footnote}'}]`));
    });
    tex.command('acm@hidden', () => {
      tex.optional();
      tex.argument();
    });
    tex.command('acm@shown', () => {
      tex.optional();
      tex.input.back(control('acm@part'));
    });
    tex.macros({ 'acm@part': '\\acm@comma#1\\def\\acm@comma{\\unskip, }\\ignorespaces', 'acm@comma': '' });
    for (const part of PARTS) tex.define(part, tex.meaning('acm@shown'));
  }

  get names(): Token[] {
    return namesJoined(
      this.#doc,
      this.#all.map(({ name }) => name),
    );
  }

  /** For `\@author`. Journals leave the details to a note. */
  block(isJournal: boolean): Token[] {
    return this.#all.flatMap(({ name, marks, emails, affiliations }) => {
      const places = affiliations.map((parts) =>
        this.#shown(parts, isJournal ? IN_JOURNALS : IN_PROCEEDINGS),
      );
      const lines = isJournal ? places : [...emails, ...places];
      return [control('and'), ...name, ...marks, ...lines.flatMap((line) => [control('par'), ...line])];
    });
  }

  /** The note of a journal's first page. */
  get addresses(): Token[] {
    const { tex } = this.#doc;
    if (this.#all.length === 0) return [];
    const entries = this.#all.flatMap(({ name, emails, affiliations }, index) => [
      ...tex.tokens(index > 0 ? '; ' : ''),
      ...name,
      ...[...emails, ...affiliations.map((parts) => this.#shown(parts, PARTS))].flatMap((part) => [
        ...tex.tokens(',\\ '),
        ...part,
      ]),
    ]);
    return [
      ...tex.tokens(this.#all.length > 1 ? 'Authors’ addresses: ' : 'Author’s address: '),
      ...entries,
      ...tex.tokens('.'),
    ];
  }

  #shown(affiliation: readonly Token[], parts: readonly string[]): Token[] {
    const hiding = PARTS.filter((part) => !parts.includes(part)).map((part) => `\\let\\${part}\\acm@hidden`);
    return braced([
      ...this.#doc.tex.tokens(`${hiding.join('')}{}\\ignorespaces`),
      ...affiliation,
      control('unskip'),
    ]);
  }
}
