import type { SourceFile } from '../../../../base/source/source-file.js';
import type { BibliographyItem } from '../../../../base/tree/nodes.js';
import { readDatabases } from '../../../../read/bibtex/biblatex/data-model.js';
import { UNKNOWN_STRINGS, UNREAD_FIELDS } from '../../../../read/bibtex/biblatex/layout.js';
import { type BiblatexSettings, settingsOf } from '../../../../read/bibtex/biblatex/settings.js';
import { BibliographyWords } from '../../../../read/bibtex/biblatex/words.js';
import { arrange, type Work } from '../../../../read/bibtex/biblatex/works.js';
import type { Database } from '../../../../read/bibtex/parse.js';
import { selectEntries } from '../../../../read/bibtex/select.js';
import type { Meaning } from '../../../../read/tex/meaning.js';
import { type CitingPart, citingParts } from '../../kernel/bibliography.js';
import { entryTokens, preambleTokens } from '../../kernel/bibtex.js';
import { commaList } from '../../key-values.js';
import { languageTag } from '../../language-tags.js';
import { Places } from '../../places.js';
import type { Typesetter } from '../../typesetter.js';

/** Each part of the document has its own places for a work. */
export function placeKey(doc: Typesetter, key: string): string {
  const { all, current } = doc.state(citingParts);
  return `${all.indexOf(current)}:${key}`;
}

/** What biber would tell of a document. Ask for its works, settings and words only once the document has been read. */
export class Biber {
  readonly options: Map<string, string> = new Map();
  readonly files: SourceFile[] = [];
  /** What `\DefineBibliographyStrings` gave, by language tag. */
  readonly strings: Map<string, Map<string, string>> = new Map();
  /** The item that a citation of each work leads to. A work that no list shows has none. */
  readonly items: Map<Work, BibliographyItem> = new Map();
  /** Where each work is cited, with the option `backref`. */
  readonly places: Places;
  readonly #doc: Typesetter;
  readonly #works = new Map<CitingPart, Work[]>();
  readonly #plainTexts = new Map<string, string>();
  readonly #usualFinalDelimiter: Meaning;
  #database: Database | undefined;
  #words: BibliographyWords | undefined;

  constructor(doc: Typesetter) {
    this.#doc = doc;
    this.places = new Places(doc, 'cited');
    const { tex, counters } = doc;
    counters.create('liststop');
    tex.macros({
      finalnamedelim: '\\ifnum\\value{liststop}>2 \\finalandcomma\\fi\\space\\bibstring{and}\\space',
    });
    tex.command('finalandcomma', () => doc.out.text(this.words.language.serialComma ? ',' : ''));
    this.#usualFinalDelimiter = tex.meaning('finalnamedelim');
  }

  /** A later option overrides an earlier one that covers it, as `maxnames` covers `maxbibnames`. */
  setOption(key: string, value: string): void {
    this.options.delete(key);
    this.options.set(key, value || 'true');
  }

  isOn(option: string): boolean {
    return (this.options.get(option) ?? 'false') !== 'false';
  }

  get settings(): BiblatexSettings {
    return settingsOf(this.options);
  }

  get languageTag(): string {
    return languageTag(this.options.get('language') ?? '') ?? this.#doc.out.root.language ?? 'en';
  }

  get ownStrings(): ReadonlyMap<string, string> {
    const tag = this.languageTag;
    return new Map([...(this.strings.get(tag.split('-')[0] ?? '') ?? []), ...(this.strings.get(tag) ?? [])]);
  }

  get words(): BibliographyWords {
    const isRedefined = this.#doc.tex.meaning('finalnamedelim') !== this.#usualFinalDelimiter;
    const delimiter = (count: number): string => `\\setcounter{liststop}{${count}}\\finalnamedelim{}`;
    this.#words ??= new BibliographyWords(
      this.languageTag,
      this.ownStrings,
      isRedefined ? delimiter : undefined,
    );
    return this.#words;
  }

  /** What a piece of a database prints. */
  readonly plain = (source: string): string => {
    if (!/[\\{~]|--/.test(source)) return source;
    const text = this.#plainTexts.get(source) ?? this.#doc.plain(entryTokens(source, this.#doc.tex.at()));
    this.#plainTexts.set(source, text);
    return text;
  };

  /** The works that a part of the document cites, in the order of its list. */
  worksOf(part: CitingPart): Work[] {
    const known = this.#works.get(part);
    if (known) return known;
    const { diagnostics } = this.#doc;
    const cited = [...new Set(part.citations.map(({ key }) => this.#mainKey(key)))];
    const entries = selectEntries(this.#entries, cited, diagnostics);
    for (const entry of entries) {
      for (const field of ['type', 'series', 'location']) {
        const [name] = UNKNOWN_STRINGS.exec(entry.field(field)) ?? [];
        if (name && !this.words.has(name))
          diagnostics.unsupported(
            'field',
            `biblatex's string ${name} is shown by its name`,
            entry.at,
            'Give it words with \\DefineBibliographyStrings',
          );
      }
      for (const field of UNREAD_FIELDS.filter((name) => entry.field(name)))
        diagnostics.unsupported(
          'field',
          `The field ${field} of a bibliography's entry has no effect`,
          entry.at,
        );
    }
    const works = arrange(entries, { settings: this.settings, words: this.words, plain: this.plain });
    this.#works.set(part, works);
    return works;
  }

  find(part: CitingPart, key: string): Work | undefined {
    const wanted = this.#mainKey(key).toLowerCase();
    return this.worksOf(part).find(({ entry }) => entry.key.toLowerCase() === wanted);
  }

  get #entries(): Database['entries'] {
    if (!this.#database) {
      this.#database = readDatabases(this.files, this.#doc.diagnostics);
      const { tex } = this.#doc;
      tex.input.within(preambleTokens(this.#database.preamble), () => this.#doc.run());
    }
    return this.#database.entries;
  }

  /** An entry may have further keys in its field `ids`. */
  #mainKey(key: string): string {
    const hasId = (ids: string | undefined): boolean => commaList(ids).includes(key);
    return (
      this.#entries.find(({ fields }) => fields.has('ids') && hasId(fields.get('ids')?.text))?.key ?? key
    );
  }
}
