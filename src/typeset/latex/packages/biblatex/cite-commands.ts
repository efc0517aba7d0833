import { withCapital } from '../../../../base/source/capital.js';
import type { Location } from '../../../../base/source/source-file.js';
import type { Citation, Node, Span } from '../../../../base/tree/nodes.js';
import { findFirst, oneLine } from '../../../../base/tree/walk.js';
import { BibliographyWords } from '../../../../read/bibtex/biblatex/words.js';
import type { Work } from '../../../../read/bibtex/biblatex/works.js';
import { escapePercent } from '../../../../read/bibtex/bibliography.js';
import { braced, Cat, control, detokenize, isCharacter, type Token } from '../../../../read/tex/tokens.js';
import { holding } from '../../held-nodes.js';
import { type CitingPart, citingParts, readCitations } from '../../kernel/bibliography.js';
import { entryTokens } from '../../kernel/bibtex.js';
import { languageTag } from '../../language-tags.js';
import type { Typesetter } from '../../typesetter.js';
import { type Notes, readCitationNotes } from '../citations.js';
import { afterAll } from '../later.js';
import { type Biber, placeKey } from './biber.js';
import {
  type CitedKey,
  type CiteForm,
  type CiteGroup,
  groupSource,
  isLabelled,
  textualPhrases,
  withNotes,
} from './cite-forms.js';
import type { Customization } from './customs.js';

/** What stands around a citation. `style` is brackets in a numeric or alphabetic style, and else nothing. */
type Wrapper =
  'none' | 'style' | 'parentheses' | 'footnote' | 'footnotetext' | 'smart' | 'superscript' | 'auto';

interface CiteCommand {
  form: CiteForm;
  starred?: CiteForm;
  wrapper: Wrapper;
}

/** Each also has a form with a capital, and those that end in `cite` have one with an `s` for several citations. */
const COMMANDS: Readonly<Record<string, CiteCommand>> = {
  cite: { form: 'label', starred: 'year', wrapper: 'style' },
  parencite: { form: 'label', starred: 'year', wrapper: 'parentheses' },
  autocite: { form: 'label', starred: 'year', wrapper: 'auto' },
  footcite: { form: 'label', wrapper: 'footnote' },
  footcitetext: { form: 'label', wrapper: 'footnotetext' },
  smartcite: { form: 'label', wrapper: 'smart' },
  supercite: { form: 'label', wrapper: 'superscript' },
  textcite: { form: 'text', wrapper: 'none' },
  fullcite: { form: 'full', wrapper: 'none' },
  footfullcite: { form: 'full', wrapper: 'footnote' },
  notecite: { form: 'none', wrapper: 'none' },
  pnotecite: { form: 'none', wrapper: 'parentheses' },
  fnotecite: { form: 'none', wrapper: 'footnote' },
  citeauthor: { form: 'author', wrapper: 'none' },
  citetitle: { form: 'title', starred: 'fullTitle', wrapper: 'none' },
  citeyear: { form: 'onlyYear', starred: 'yearWithLetter', wrapper: 'none' },
  citedate: { form: 'date', wrapper: 'none' },
  citeurl: { form: 'url', wrapper: 'none' },
  // These come with the option natbib.
  citet: { form: 'text', wrapper: 'none' },
  citep: { form: 'label', wrapper: 'parentheses' },
  citealt: { form: 'label', wrapper: 'none' },
  citealp: { form: 'label', wrapper: 'none' },
  citefullauthor: { form: 'author', wrapper: 'none' },
  citeyearpar: { form: 'onlyYear', starred: 'yearWithLetter', wrapper: 'parentheses' },
};

const STARRED_AS_IN_NATBIB = /^cite(t|p|alt|alp|author)$/i;

const AUTOCITE: Readonly<Record<string, Wrapper>> = {
  plain: 'style',
  inline: 'parentheses',
  footnote: 'smart',
  superscript: 'superscript',
};

/** A citation as it is written. */
interface Request extends Notes {
  form: CiteForm;
  wrapper: Wrapper;
  hasCapital: boolean;
  /** Which of a work's lists of names it shows. */
  names: 'citedNames' | 'allCitedNames' | 'firstCitedName';
  /** The tag of the language that is spoken around it, if the document has chosen one. */
  language: string | undefined;
  /** Whether it ends a sentence, whose period is then not doubled after "et al.". */
  endsSentence: boolean;
  groups: (Notes & { citations: Citation[] })[];
  part: CitingPart;
  at: Location;
}

function readGroups(doc: Typesetter, at: Location, isMultiple: boolean): Request['groups'] {
  const groups: Request['groups'] = [];
  const startsGroup = (token: Token | undefined): boolean =>
    token?.cat === Cat.BeginGroup || token?.text === '[';
  do groups.push({ ...readCitationNotes(doc), citations: readCitations(doc, at) });
  while (isMultiple && startsGroup(doc.tex.peek()));
  return groups;
}

/** Words citations once the works are known. Notes and links are nodes, which the TeX names by their number. */
class Citer {
  readonly #doc: Typesetter;
  readonly #biber: Biber;
  readonly #customization: Customization;
  readonly #seen = new Set<Work>();
  #notes: Token[][] = [];
  #links: (Citation | undefined)[] = [];

  constructor(doc: Typesetter, biber: Biber, customization: Customization) {
    this.#doc = doc;
    this.#biber = biber;
    this.#customization = customization;
    const { tex } = doc;
    tex.command('BiblatexNote', () =>
      tex.input.push(braced(this.#notes[Number(tex.stringArgument())] ?? [])),
    );
    tex.command('BiblatexLink', () => {
      const citation = this.#links[Number(tex.stringArgument())];
      if (citation) doc.withArgument(() => doc.openInline({ ...citation, children: [] }));
    });
  }

  nodesOf(request: Request): Node[] {
    const { form, wrapper, part, at } = request;
    const { settings, words } = this.#biber;
    this.#notes = [];
    this.#links = [];
    const groups = request.groups.map((group): CiteGroup => {
      const cited = group.citations.map((citation) => this.#cited(citation, request));
      const order = this.#biber.worksOf(part);
      const rank = ({ fields }: CitedKey): number => (fields ? order.indexOf(fields.work) : order.length);
      if (settings.sortsCitations) cited.sort((one, other) => rank(one) - rank(other));
      return { cited, ...this.#notesOf(group) };
    });
    const phrases = form === 'text' ? groups.flatMap((group) => textualPhrases(group, settings)) : [];
    const body =
      form === 'text'
        ? words.list(phrases, false)
        : groups.map((group) => groupSource(form, group, settings)).join('\\multicitedelim{}');
    let source = withNotes(this.#notesOf(request), body);
    if (wrapper === 'parentheses' || (wrapper === 'style' && isLabelled(settings)))
      source = isLabelled(settings) ? `[${source}]` : `(${source})`;
    if (wrapper === 'superscript') source = `\\textsuperscript{\\def\\multicitedelim{,}${source}}`;
    if (request.endsSentence) source = `${source}\\BiblatexPeriod`;
    const nodes = this.#doc.line(entryTokens(escapePercent(source), at));
    if (request.hasCapital) capitalise(nodes);
    this.#checkLanguage(request, source);
    return nodes;
  }

  /** Print words a citation in the language around it, and here it has that of the list. */
  #checkLanguage({ language, at }: Request, source: string): void {
    const { words } = this.#biber;
    if (!language || this.#biber.options.has('language')) return;
    const spoken = new BibliographyWords(language);
    if (spoken.language === words.language) return;
    const isForeign = (key: string): boolean =>
      words.get(key) !== spoken.get(key) && source.includes(words.get(key));
    if (['and', 'andothers', 'page', 'pages'].some(isForeign))
      this.#doc.diagnostics.unsupported('option', "A citation is worded in the document's main language", at);
  }

  #cited(citation: Citation, { part, names }: Request): CitedKey {
    const work = this.#biber.find(part, citation.key);
    const item = work && this.#biber.items.get(work);
    // A work that no list shows has nothing to link to. An unknown key keeps its link, which reports it.
    const index = this.#links.push(work ? item && { ...citation, key: item.key } : citation) - 1;
    const isSeen = work !== undefined && this.#seen.has(work);
    if (work) this.#seen.add(work);
    const fields = work && this.#customization.fieldsOf(work, 'citation');
    return {
      fields,
      names: work?.[names] ?? '',
      isSeen,
      link: (source) => `\\BiblatexLink{${index}}{${source}}`,
    };
  }

  /** A note after that is only pages gets its "p." or "pp.". */
  #notesOf({ before, after }: Notes): { before: string; after: string } {
    const held = (note: Token[]): string =>
      note.length > 0 ? `\\BiblatexNote{${this.#notes.push(note) - 1}}` : '';
    const format = this.#customization.postnoteFormat;
    if (format !== undefined)
      return { before: held(before), after: after.length > 0 ? `${format}{${held(after)}}` : '' };
    const written = detokenize(after).trim();
    const [, start = written, sequel = ''] = /^(.*?)\s*(\\psqq?)$/.exec(written) ?? [];
    const { words } = this.#biber;
    const pages = start && words.pages(start);
    if (pages === start) return { before: held(before), after: held(after) };
    return { before: held(before), after: sequel ? `${words.get('pages')}~${start}${sequel}` : pages };
  }
}

/** Gives the first letter of the text a capital. */
function capitalise(nodes: Node[]): void {
  const first = findFirst(nodes, (node) => node.type === 'text' && node.value !== '');
  if (first?.type === 'text') first.value = withCapital(first.value);
}

export function citeCommands(doc: Typesetter, biber: Biber, customization: Customization): void {
  const { tex, out } = doc;
  const citer = new Citer(doc, biber, customization);
  tex.command('BiblatexPeriod', () => out.text(/[.?!]$/.test(oneLine(out.container.children)) ? '' : '.'));

  function wrapperOf({ wrapper }: CiteCommand): Wrapper {
    const usual = /title|verbose/.test(biber.settings.cite) ? 'footnote' : 'inline';
    const chosen =
      wrapper === 'auto' ? (AUTOCITE[biber.options.get('autocite') ?? usual] ?? 'style') : wrapper;
    if (chosen !== 'smart') return chosen;
    return out.closest(({ type }) => type === 'footnote') ? 'parentheses' : 'footnote';
  }

  function namesOf(command: string, isStarred: boolean): Request['names'] {
    const isAsInNatbib = isStarred && biber.isOn('natbib') && STARRED_AS_IN_NATBIB.test(command);
    if (isAsInNatbib || command === 'citefullauthor') return 'allCitedNames';
    return isStarred && /^citeauthor$/i.test(command) ? 'firstCitedName' : 'citedNames';
  }

  function cite(token: Token, command: CiteCommand, isMultiple: boolean): void {
    const at = doc.startOf(token);
    const isStarred = tex.star();
    const form = isStarred ? (command.starred ?? command.form) : command.form;
    const notes = isMultiple ? readCitationNotes(doc, '(', ')') : { before: [], after: [] };
    const groups = readGroups(doc, at, isMultiple);
    const wrapper = wrapperOf(command);
    if (form === 'text' && biber.settings.cite === 'verbose')
      doc.diagnostics.unsupported(
        'option',
        `In the style verbose, \\${token.text} is set as in authortitle`,
        at,
      );
    const isNote = wrapper.startsWith('footnote');
    const endsSentence = isNote || (wrapper === 'none' && isCharacter(tex.peek(), '.') && tex.accept('.'));
    const part = doc.state(citingParts).current;
    const request: Request = {
      ...notes,
      form,
      wrapper,
      hasCapital: /^[A-Z]/.test(token.text),
      names: namesOf(token.text, isStarred),
      language: tex.isDefined('languagename')
        ? languageTag(tex.string([control('languagename')]))
        : undefined,
      endsSentence,
      groups,
      part,
      at,
    };
    const holder: Span = {
      type: 'span',
      role: 'box',
      children: groups.flatMap(({ citations }) => citations),
    };
    afterAll(doc, () => {
      holder.children = citer.nodesOf(request);
    });
    if (isNote || wrapper === 'superscript') out.unskip();
    if (biber.isOn('backref'))
      for (const { key } of groups.flatMap(({ citations }) => citations))
        biber.places.mark(placeKey(doc, key));
    tex.input.push([
      // The mark of an `\autocite` goes after the punctuation that follows it.
      ...(command.wrapper === 'auto' &&
      (isNote || wrapper === 'superscript') &&
      /^[.,;:!?]$/.test(tex.peek()?.text ?? '')
        ? tex.argument()
        : []),
      ...(isNote ? [control(wrapper)] : []),
      holding(doc, holder),
    ]);
  }

  for (const [name, command] of Object.entries(COMMANDS)) {
    const capital = withCapital(name);
    tex.command(`${name} ${capital}`, (token) => cite(token, command, false));
    if (/cite(text)?$/.test(name)) tex.command(`${name}s ${capital}s`, (token) => cite(token, command, true));
  }
  tex.macros({
    pno: '\\bibstring{page}',
    ppno: '\\bibstring{pages}',
    nopp: '',
    psq: '~\\bibstring{sequens}',
    psqq: '~\\bibstring{sequentes}',
  });
}
