import { withCapital } from '../../../base/source/capital.js';
import type { Entry } from '../entry.js';
import { doiLink, eprintOf, urlLink } from '../links.js';
import { parseNames } from '../parse-names.js';
import { around, joined } from '../prose.js';
import { dateOf, itemsOf } from './data-model.js';
import { type DateRange, longDate, shortDate } from './dates.js';
import { familyFirst, givenFirst, truncated } from './names.js';
import type { BiblatexSettings } from './settings.js';
import type { BibliographyWords } from './words.js';
import type { Work } from './works.js';

/** What the document has changed of the way that an entry is set. */
export interface Customs {
  /** The fields that it leaves out. */
  cleared: ReadonlySet<string>;
  /** The macro that sets this field of an entry of this type, if the document has declared one. */
  formatOf(field: string, type: string): string | undefined;
  /** For `author`, `sortname` and `default`: `family-given`, `given-family` or `family-given/given-family`. */
  nameOrders: ReadonlyMap<string, string>;
  /** What stands for "In:". */
  inWord?: string | undefined;
  /** What ends a unit, and what ends the names that open an entry. */
  unitMark: string;
  namesMark: string;
}

export interface Printing {
  settings: BiblatexSettings;
  words: BibliographyWords;
  customs: Customs;
  place: 'list' | 'citation';
}

/** The types whose titles stand in quotation marks. */
export const QUOTED_TYPES: RegExp = /^(article|inbook|incollection|inproceedings|patent|thesis|unpublished)$/;

const ARCHIVES: ReadonlyMap<string, string> = new Map(
  Object.entries({ arxiv: 'arXiv', googlebooks: 'Google Books', hdl: 'HDL', jstor: 'JSTOR', pubmed: 'PMID' }),
);

/** The fields of a work in TeX. A field that it lacks is empty. */
export class Fields {
  readonly work: Work;
  readonly entry: Entry;
  readonly printing: Printing;

  constructor(work: Work, printing: Printing) {
    this.work = work;
    this.entry = work.entry;
    this.printing = printing;
  }

  /** As the database has it. */
  readonly raw = (name: string): string =>
    this.printing.customs.cleared.has(name) ? '' : this.entry.field(name);

  /** As the document formats it, or else as `usual` does. */
  formatted(
    name: string,
    usual: (value: string) => string = (value) => value,
    value: string = this.raw(name),
  ): string {
    const own = this.printing.customs.formatOf(name, this.entry.type);
    if (!value || own === '') return '';
    return own ? `${own}{${value}}` : usual(value);
  }

  /** A word that may start a sentence. */
  word(key: string): string {
    const { words, customs } = this.printing;
    const word = words.get(key);
    return words.has(key) && customs.unitMark === '.' ? withCapital(word) : word;
  }

  /** "Vol.~3" */
  afterWord(name: string): string {
    return this.formatted(name, (value) => `${this.word(name)}~${value}`);
  }

  /** A field that may name one of biblatex's strings. */
  keyword(name: string): string {
    return this.formatted(name, (value) => this.word(value));
  }

  names(field: string, familyFirstFor: (index: number) => boolean = () => false): string {
    const { settings, words } = this.printing;
    const isCreators = field === 'author' || !this.raw('author');
    const all = parseNames(this.raw(field), /\p{L}/u);
    const { names, hasMore } = truncated(
      all,
      settings.names[this.printing.place === 'list' ? 'bib' : 'cite'],
      isCreators ? this.work.leastNames : 0,
    );
    const shown = names.map((name, index) =>
      familyFirstFor(index)
        ? familyFirst(name, settings.initials, settings.usesPrefix)
        : givenFirst(name, settings.initials),
    );
    return words.names(shown, hasMore);
  }

  list(name: string): string {
    const { settings, words } = this.printing;
    const items = itemsOf(this.raw(name));
    const hasMore = items.length > settings.mostItems || items.at(-1) === 'others';
    return words.list(
      items.length > settings.mostItems ? items.slice(0, 1) : items.filter((item) => item !== 'others'),
      hasMore,
    );
  }

  /** The title with its subtitle. `whole` is `book`, `journal` or the like, for the title of what the work is in. */
  title(whole = ''): string {
    const [title, subtitle] = [this.raw(`${whole}title`), this.raw(`${whole}subtitle`)];
    const mark = /[.?!]\}*$/.test(title) ? '' : this.printing.customs.unitMark;
    const text = joined(
      `${mark} `,
      this.formatted('titlecase', undefined, title),
      this.formatted('titlecase', undefined, subtitle),
    );
    return this.formatted(
      `${whole}title`,
      (value) => (whole ? `\\mkbibemph{${value}}` : this.#marked(value)),
      text,
    );
  }

  /** The title as a citation gives it. */
  citedTitle(inFull = false): string {
    const title = (inFull ? '' : this.raw('shorttitle')) || this.raw('title');
    return this.formatted('citetitle', (value) => this.#marked(value), title);
  }

  #marked(title: string): string {
    if (this.entry.type.startsWith('supp')) return title;
    return `\\${QUOTED_TYPES.test(this.entry.type) ? 'mkbibquote' : 'mkbibemph'}{${title}}`;
  }

  /** `kind` is `event`, `url` or the like, for a date other than that of the work. */
  date(kind = '', yearLetter = ''): string {
    const { settings, words, customs } = this.printing;
    const form = kind === 'url' ? settings.urlDateForm : settings.dateForm;
    const lacks = (part: string): boolean => form === 'year' || customs.cleared.has(kind + part);
    const range: DateRange = (customs.cleared.has(`${kind}year`) ? [] : dateOf(this.raw, kind)).map(
      ({ year, month, day }) => ({
        year: year + yearLetter,
        month: lacks('month') || !(Number(month) || settings.readsMonthNames) ? undefined : month,
        day: lacks('month') || lacks('day') ? undefined : day,
      }),
    );
    if (form === 'iso')
      return range
        .map(({ year, month, day = '' }) => joined('-', year, month?.padStart(2, '0') ?? '', day))
        .join('/');
    return (form === 'short' ? shortDate : longDate)(range, words);
  }

  pages(): string {
    const pages = this.raw('pages');
    return this.formatted('pages', () => this.printing.words.pages(pages), pages.replace(/\s*-+\s*/g, '--'));
  }

  /** The DOI, the eprint and the address, each with its link. */
  links(): string[] {
    const { settings, words } = this.printing;
    const shown = (name: string, usual: () => string): string =>
      settings.hidden.has(name) && !(name === 'url' && this.entry.type === 'online')
        ? ''
        : this.formatted(name, usual);
    const seen = this.formatted('urldate', (date) => `(${words.get('urlseen')} ${date})`, this.date('url'));
    const url = shown('url', () => `\\mkbibacro{URL}: ${urlLink(this.entry)}`);
    return [
      shown('doi', () => `\\mkbibacro{DOI}: ${doiLink(this.entry, '')}`),
      shown('eprint', () => this.#eprint()),
      url && joined(' ', url, seen),
    ];
  }

  #eprint(): string {
    const [archive, subject] = [this.raw('eprinttype'), this.raw('eprintclass')];
    const isArxiv = archive.toLowerCase() === 'arxiv';
    const name = ARCHIVES.get(archive.toLowerCase()) ?? (archive || 'eprint');
    const [link] = eprintOf(this.entry, false);
    return `${name}: ${link}${isArxiv ? around(' [', subject, ']') : around(' (', subject, ')')}`;
  }
}
