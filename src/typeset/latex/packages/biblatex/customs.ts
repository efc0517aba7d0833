import { withCapital } from '../../../../base/source/capital.js';
import { type Customs, Fields, QUOTED_TYPES } from '../../../../read/bibtex/biblatex/fields.js';
import type { Work } from '../../../../read/bibtex/biblatex/works.js';
import { escapePercent } from '../../../../read/bibtex/bibliography.js';
import { simpleMacro, substituted } from '../../../../read/tex/meaning.js';
import {
  braced,
  characters,
  control,
  detokenize,
  isControl,
  type Token,
} from '../../../../read/tex/tokens.js';
import { entryTokens } from '../../kernel/bibtex.js';
import { commaList, keyValues } from '../../key-values.js';
import { languageTag } from '../../language-tags.js';
import type { Typesetter } from '../../typesetter.js';
import type { Biber } from './biber.js';

/** The formats that biblatex has for what is no field of a database. They cannot be changed here. */
const UNFORMATTED_FIELDS =
  /^(label.*|extra.*|prenote|bibhyper.*|shorthandwidth|date|eprint:.*|parens|brackets)$/;

/** Commands that rebuild a style, with their arguments. What they declare is reported and left out. */
const REBUILDERS: readonly { names: string; takes: readonly ('optional' | 'required')[] }[] = [
  {
    names: `DeclareSourcemap DeclareStyleSourcemap DeclareLabeldate DeclareLabelname DeclareLabelalphaTemplate
      DeclareSortingNamekeyTemplate AtNextCite AtNextCitekey AtNextBibliography`,
    takes: ['optional', 'required'],
  },
  {
    names: `DeclareBibliographyDriver DeclareNameFormat DeclareListFormat DeclareSortingTemplate DeclareSortingScheme
      DeclareLanguageMapping DeclareBibliographyAlias DefineBibliographyExtras defbibcheck`,
    takes: ['optional', 'required', 'required'],
  },
  { names: 'defbibenvironment', takes: ['required', 'required', 'required', 'required'] },
  {
    names: 'DeclareCiteCommand',
    takes: ['required', 'optional', 'required', 'required', 'required', 'required'],
  },
];

/** Whether a delimiter that is declared for these contexts may be taken for all where isadoc uses it. */
function holdsEverywhere(name: string, contexts: readonly string[]): boolean {
  return name === 'finalnamedelim' ? contexts.length === 0 : !contexts.includes('bib');
}

/** What a document changes of biblatex's styles: the formats of fields, strings, and hooks for each entry. */
export class Customization {
  readonly #doc: Typesetter;
  readonly #biber: Biber;
  /** The body of each declared format, by field and type. The type of a format for all is empty. */
  readonly #formats = new Map<string, Map<string, Token[]>>();
  readonly #hooks: Record<'list' | 'citation', Token[]> = { list: [], citation: [] };
  readonly #nameOrders = new Map<string, string>();
  #inMacro: Token[] | undefined;
  /** The entry that hooks and formats ask about. */
  #current: { work: Work; cleared: Set<string> } | undefined;

  constructor(doc: Typesetter, biber: Biber) {
    this.#doc = doc;
    this.#biber = biber;
    this.#defineDeclarations();
    this.#defineEntryCommands();
  }

  /** The fields of a work, after the document's hook for that place has run. It becomes the present entry. */
  fieldsOf(work: Work, place: 'list' | 'citation'): Fields {
    const doc = this.#doc;
    const cleared = new Set<string>();
    this.#current = { work, cleared };
    if (this.#hooks[place].length > 0) doc.plain(this.#hooks[place]);
    const unitMark = doc.plain('newunitpunct');
    const customs: Customs = {
      cleared,
      formatOf: (field, type) => this.#formatOf(field, type),
      nameOrders: this.#nameOrders,
      inWord: this.#inWord(unitMark),
      unitMark,
      namesMark: doc.plain(
        doc.tex.isDefined('blx@bib@nametitledelim') ? 'blx@bib@nametitledelim' : 'labelnamepunct',
      ),
    };
    return new Fields(work, { settings: this.#biber.settings, words: this.#biber.words, customs, place });
  }

  /** The tokens of TeX that was made from a work's fields. */
  tokensOf({ entry }: Work, source: string): Token[] {
    for (const { code, message, at } of entry.faults) this.#doc.diagnostics.warn(code, message, at);
    return entryTokens(escapePercent(source), entry.at);
  }

  /** One of biblatex's strings gets a capital after a period. */
  #inWord(unitMark: string): string | undefined {
    const word = this.#inMacro && this.#doc.plain(this.#inMacro);
    const isString = this.#inMacro?.some((token) => isControl(token, 'bibstring'));
    return word && isString && unitMark === '.' ? withCapital(word) : word;
  }

  /** The command that the document has declared for the note after a citation, if any. */
  get postnoteFormat(): string | undefined {
    return this.#formatOf('postnote', '');
  }

  #formatOf(field: string, type: string): string | undefined {
    const byType = this.#formats.get(field);
    const own = byType?.has(type) ? type : '';
    const body = byType?.get(own);
    if (!body) return undefined;
    // The types that have a format of their own by default keep it, unless the starred command has cleared it.
    const keepsUsual = /^(cite)?title$/.test(field) && QUOTED_TYPES.test(type);
    if (keepsUsual && !own && !byType?.has('*')) return undefined;
    return body.length > 0 ? `\\BiblatexFormat{${field}}{${own}}` : '';
  }

  #report(what: string): void {
    const { diagnostics, tex } = this.#doc;
    diagnostics.unsupported(
      'macro',
      `${what} has no effect: the bibliography keeps its standard form`,
      tex.at(),
    );
  }

  #defineDeclarations(): void {
    const { tex } = this.#doc;
    tex.command('DeclareFieldFormat', () => {
      const clearsTypes = tex.star();
      const types = commaList(tex.optionalString());
      const [field, body] = [tex.stringArgument(), tex.argument()];
      if (UNFORMATTED_FIELDS.test(field) || (field === 'postnote' && types.length > 0))
        this.#report(`\\DeclareFieldFormat{${field}}`);
      const byType = clearsTypes ? new Map([['*', body]]) : (this.#formats.get(field) ?? new Map());
      for (const type of types.length > 0 ? types : ['']) byType.set(type, body);
      this.#formats.set(field, byType);
    });
    tex.command('BiblatexFormat', () => {
      const body = this.#formats.get(tex.stringArgument())?.get(tex.stringArgument()) ?? [];
      tex.input.push(braced(substituted(body, [tex.argument()])));
    });
    tex.command('DeclareNameAlias', () => {
      tex.optional();
      const [name, order] = [
        tex.stringArgument(),
        tex.stringArgument().replace('last', 'family').replace('first', 'given'),
      ];
      if (/^(default|sortname|author)$/.test(name) && /^(family|given)-/.test(order))
        this.#nameOrders.set(name, order);
      else this.#report(`\\DeclareNameAlias{${name}}`);
    });
    tex.command('DeclareDelimFormat', () => {
      tex.star();
      const contexts = commaList(tex.optionalString());
      const [names, macro] = [commaList(tex.stringArgument()), simpleMacro(tex.argument())];
      for (const name of names) {
        if (contexts.includes('bib') && name === 'nametitledelim')
          tex.assign('blx@bib@nametitledelim', macro);
        else if (tex.isDefined(name) && holdsEverywhere(name, contexts)) tex.assign(name, macro);
        else this.#report(`\\DeclareDelimFormat{${name}}`);
      }
    });
    tex.command('DefineBibliographyStrings', () => {
      const tag = languageTag(tex.stringArgument()) ?? '';
      const strings = this.#biber.strings.get(tag) ?? new Map<string, string>();
      for (const [key, value] of keyValues(tex, tex.argument())) strings.set(key, detokenize(value));
      this.#biber.strings.set(tag, strings);
    });
    tex.command('AtEveryBibitem', () => void this.#hooks.list.push(...tex.argument()));
    tex.command('AtEveryCitekey', () => void this.#hooks.citation.push(...tex.argument()));
    tex.command('newbibmacro renewbibmacro providebibmacro', ({ text: command }) => {
      tex.star();
      const [name, , , body] = [tex.stringArgument(), tex.optional(), tex.optional(), tex.argument()];
      if (name === 'in:') this.#inMacro = body;
      else if (command === 'renewbibmacro') this.#report(`\\renewbibmacro{${name}}`);
    });
    for (const { names, takes } of REBUILDERS) {
      tex.command(names, ({ text: command }) => {
        tex.star();
        for (const argument of takes) {
          if (argument === 'optional') tex.optional();
          else tex.argument();
        }
        this.#report(`\\${command}`);
      });
    }
  }

  /** What hooks and formats use to look at the present entry. */
  #defineEntryCommands(): void {
    const { tex } = this.#doc;
    const field = (name: string): string => {
      const { work, cleared } = this.#current ?? {};
      if (name === 'entrytype' || name === 'entrykey')
        return work?.entry[name === 'entrykey' ? 'key' : 'type'] ?? '';
      return cleared?.has(name) ? '' : (work?.entry.field(name) ?? '');
    };
    tex.command(
      'clearfield clearlist clearname',
      () => void this.#current?.cleared.add(tex.stringArgument()),
    );
    tex.expandable('thefield', () => tex.input.push(entryTokens(field(tex.stringArgument()), tex.at())));
    tex.expandable('strfield', () => tex.input.push(characters(field(tex.stringArgument()))));
    tex.command('iffieldundef iflistundef ifnameundef', () => tex.choose(!field(tex.stringArgument())));
    tex.command('ifentrytype', () => tex.choose(field('entrytype') === tex.stringArgument()));
    tex.command('ifkeyword', () => tex.choose(commaList(field('keywords')).includes(tex.stringArgument())));
    tex.command('iffieldequalstr', () => tex.choose(field(tex.stringArgument()) === tex.stringArgument()));
    tex.command('bibstring', () => {
      tex.optional();
      const word = this.#biber.words.get(tex.stringArgument());
      tex.input.push(entryTokens(word, tex.at()));
    });
    tex.command('printtext', () => {
      const format = tex.optionalString();
      if (format) tex.input.back(control(`mkbib${format}`));
    });
  }
}
