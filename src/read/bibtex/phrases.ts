import type { Entry } from './entry.js';
import { listNames, shortNames } from './format-names.js';
import { around, dashify, emphasize, isRange, joined, numbered } from './prose.js';
import type { Style } from './style.js';
import { lowerCase, sentenceCase } from './text.js';

/** The parts of an entry as the standard styles word them. A part whose fields are missing is empty. */
export class Phrases {
  readonly #entry: Entry;
  readonly #style: Style;
  readonly #yearSuffix: string;

  constructor(entry: Entry, style: Style, yearSuffix: string) {
    this.#entry = entry;
    this.#style = style;
    this.#yearSuffix = yearSuffix;
  }

  names(field: string): string {
    return listNames(this.#entry.names(field), this.#style.name, this.#style.nameSeparator);
  }

  editors(): string {
    return around(
      '',
      this.names('editor'),
      this.#entry.names('editor').length > 1 ? ', editors' : ', editor',
    );
  }

  title(): string {
    const title = sentenceCase(this.#entry.field('title'));
    return this.#style.quotedTitles ? around('``', title, "''") : title;
  }

  bookTitle(): string {
    return emphasize(this.#entry.field('title'));
  }

  year(): string {
    return this.#entry.field('year') + this.#yearSuffix;
  }

  date(): string {
    return this.#style.yearFirst ? '' : joined(' ', this.#entry.field('month'), this.year());
  }

  volume(): string {
    const volume = numbered(this.#style.terse ? 'vol.' : 'volume', this.#entry.field('volume'));
    return volume && volume + around(' of ', emphasize(this.#entry.field('series')));
  }

  series(midSentence: boolean): string {
    if (this.#entry.field('volume')) return '';
    const number = numbered(midSentence ? 'number' : 'Number', this.#entry.field('number'));
    return joined(' in ', number, this.#entry.field('series'));
  }

  edition(midSentence: boolean): string {
    return around('', (midSentence ? lowerCase : sentenceCase)(this.#entry.field('edition')), ' edition');
  }

  pages(): string {
    const pages = this.#entry.field('pages');
    const [one, many] = this.#style.terse ? ['p.', 'pp.'] : ['page', 'pages'];
    return numbered(isRange(pages) ? many : one, dashify(pages));
  }

  /** 12(3):45--67 */
  placeInJournal(): string {
    const issue = this.#entry.field('volume') + around('(', this.#entry.field('number'), ')');
    const eid = this.#style.natbib ? this.#entry.field('eid') : '';
    if (!issue) return numbered('art.', eid) || this.pages();
    return issue + around(':', eid || dashify(this.#entry.field('pages')));
  }

  chapterAndPages(): string {
    const chapter = numbered(lowerCase(this.#entry.field('type')) || 'chapter', this.#entry.field('chapter'));
    return joined(', ', chapter, this.pages());
  }

  inBook(): string {
    const title = emphasize(this.#entry.field('booktitle'));
    return title && `In ${joined(', ', this.editors(), title)}`;
  }

  thesis(usual: string): string {
    return sentenceCase(this.#entry.field('type')) || usual;
  }

  report(usual: string): string {
    const type = this.#entry.field('type') || usual;
    return numbered(type, this.#entry.field('number')) || sentenceCase(type);
  }

  /** Names and cites the entry that this one is part of. `titleField` holds that entry's title. */
  parent(titleField: string, showTitle = emphasize): string {
    const entry = this.#entry;
    const editors = titleField !== 'journal' && entry.field('editor') !== entry.field('author');
    const name = (editors ? shortNames(entry.names('editor')) : '') || entry.field('key');
    const title = name ? '' : showTitle(entry.field(titleField));
    return this.#style.natbib
      ? joined(' ', title, `\\citet{${entry.parentKey}}`)
      : joined(' ', name, title, `\\cite{${entry.parentKey}}`);
  }
}
