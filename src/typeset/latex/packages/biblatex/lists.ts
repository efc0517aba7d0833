import { withCapital } from '../../../../base/source/capital.js';
import type { Bibliography, BibliographyItem, Node, Parent } from '../../../../base/tree/nodes.js';
import { layOut } from '../../../../read/bibtex/biblatex/layout.js';
import type { Work } from '../../../../read/bibtex/biblatex/works.js';
import { addPeriod } from '../../../../read/bibtex/text.js';
import { substituted } from '../../../../read/tex/meaning.js';
import { control, type Token } from '../../../../read/tex/tokens.js';
import { compose, joinedBy } from '../../compose.js';
import { declaredKeys, type Keys } from '../../declarations.js';
import { bibliographyItems, type CitingPart, citingParts, freeKey } from '../../kernel/bibliography.js';
import { commaList, keyValueList } from '../../key-values.js';
import { languageTag } from '../../language-tags.js';
import type { Typesetter } from '../../typesetter.js';
import { type Biber, placeKey } from './biber.js';
import type { Customization } from './customs.js';
import { type Groupings, passes } from './filters.js';

const LIST_KEYS: Keys = {
  honoured: `heading, title, label, prenote, postnote, section, segment, type, nottype, subtype, notsubtype, keyword,
    notkeyword, category, notcategory, filter, resetnumbers, prefixnumbers`,
  paper: 'block',
};

/** What one `\printbibliography` asked for. */
interface Request {
  list: Bibliography;
  /** Where it stands, with its heading and notes. A list that turns out empty takes them along. */
  container: Parent;
  placed: Node[];
  part: CitingPart;
  options: readonly (readonly [key: string, value: string])[];
  labelPrefix: string;
}

/** The heading's TeX, with `#1` for its title, and the title that it has unless the list gives one. */
type HeadingForm = { code: Token[]; title: Token[] };

function standardHeading(doc: Typesetter, biber: Biber, name: string): HeadingForm | undefined {
  const { tex } = doc;
  const [, sub, kind] = /^(sub)?bib(liography|intoc|numbered)$/.exec(name) ?? [];
  if (!kind) return name === 'none' ? { code: [], title: [] } : undefined;
  const isBook = doc.counters.has('chapter');
  const level = ['chapter', 'section', 'subsection'][Number(!isBook) + Number(sub !== undefined)];
  const [key, macro] = isBook && !sub ? ['bibliography', '\\bibname'] : ['references', '\\refname'];
  const listed = sub && kind === 'liography' ? '' : `\\addcontentsline{toc}{${level}}{}`;
  // In German, biblatex has a shorter word than babel.
  const usual =
    /^de/.test(biber.languageTag) && doc.plain('bibname') === 'Literaturverzeichnis' ? 'Literatur' : macro;
  return {
    code: tex.tokens(kind === 'numbered' ? `\\${level}{#1}` : `\\${level}*{#1}${listed}`),
    title: tex.tokens(biber.ownStrings.get(key) ?? usual),
  };
}

/** With `defernumbers`, works are numbered in the order in which the lists show them. */
function numberAsPrinted(requests: readonly Request[], chosen: ReadonlyMap<Request, Work[]>): void {
  const numbered = new Set<Work>();
  const counts = new Map<CitingPart, number>();
  for (const request of requests) {
    const { part, labelPrefix, options } = request;
    const reset = options.find(([key]) => key === 'resetnumbers')?.[1] ?? (labelPrefix ? 'true' : 'false');
    let count = reset === 'false' ? (counts.get(part) ?? 0) : (Number(reset) || 1) - 1;
    for (const work of chosen.get(request) ?? []) {
      if (numbered.has(work) || work.entry.field('shorthand')) continue;
      numbered.add(work);
      work.label = `${labelPrefix}${++count}`;
    }
    counts.set(part, count);
  }
}

/** "(cit. on p. §2)." */
function backReferences(doc: Typesetter, biber: Biber, key: string): Token[] | undefined {
  const { tex } = doc;
  const links = biber.places.linksTo(placeKey(doc, key));
  if (links.length === 0) return undefined;
  const word = biber.words.get(links.length > 1 ? 'backrefpages' : 'backrefpage');
  const lead = doc.plain('bibpagerefpunct').includes('.') ? withCapital(word) : word;
  return compose(tex, '\\bibpagerefpunct(', lead, '~', joinedBy(tex, ', ', links), ').');
}

function itemOf(doc: Typesetter, biber: Biber, customization: Customization, work: Work): BibliographyItem {
  const { key, at } = work.entry;
  const { list } = biber.settings;
  const hasLabel = list === 'numeric' || list === 'alphabetic';
  const label = biber.plain(
    hasLabel ? work.label : `${work.citedNames} ${work.year}${work.yearLetter}`.trim(),
  );
  const item: BibliographyItem = {
    type: 'bibliographyItem',
    key: freeKey(doc, key),
    label,
    children: [],
    at,
  };
  if (!hasLabel) item.marker = '';
  doc.state(bibliographyItems).set(item.key, item);
  if (!biber.items.has(work)) biber.items.set(work, item);
  const source = layOut(customization.fieldsOf(work, 'list'), true, languageTag);
  const cited = backReferences(doc, biber, key);
  const entry = customization.tokensOf(work, cited ? source : addPeriod(source));
  return doc.fill(item, 'blocks', compose(doc.tex, entry, cited, '\\par'));
}

/** `\printbibliography`, and the commands that declare what it shows. */
export function bibliographyLists(doc: Typesetter, biber: Biber, customization: Customization): void {
  const { tex, out, counters } = doc;
  const parts = doc.state(citingParts);
  const requests: Request[] = [];
  const groupings: Groupings = { categories: new Map(), segments: new Map(), filters: new Map() };
  const headings = new Map<string, HeadingForm>();
  const notes = new Map<string, Token[]>();
  const labelPrefix = doc.scoped('');

  function heading(keys: ReadonlyMap<string, Token[]>): Token[] {
    const name = tex.string(keys.get('heading') ?? []) || 'bibliography';
    const form = headings.get(name) ?? standardHeading(doc, biber, name);
    if (!form)
      doc.diagnostics.warn('undefined-heading', `There is no bibliography heading ${name}`, tex.at());
    const label = keys.get('label');
    return [
      ...substituted(form?.code ?? [], [keys.get('title') ?? form?.title ?? []]),
      ...(label ? substituted(tex.tokens('\\label{#1}'), [label]) : []),
    ];
  }

  tex.command('printbibliography printbibheading', ({ text: command }) => {
    const written = tex.optional();
    const keys = declaredKeys(tex, written, { ...LIST_KEYS, owner: `\\${command}` });
    if (command === 'printbibheading') return tex.input.push(heading(keys));
    const value = (key: string): string => tex.string(keys.get(key) ?? []);
    const list: Bibliography = { type: 'bibliography', children: [] };
    out.endParagraph();
    const { container } = out;
    const start = container.children.length;
    doc.typeset([...heading(keys), ...(notes.get(value('prenote')) ?? []), control('par')]);
    out.block(list);
    doc.typeset([...(notes.get(value('postnote')) ?? []), control('par')]);
    requests.push({
      list,
      container,
      placed: container.children.slice(start),
      part: (keys.has('section') ? parts.all[Number(value('section'))] : undefined) ?? parts.current,
      options: keyValueList(tex, written).map(([key, tokens]) => [key, tex.string(tokens)]),
      labelPrefix: value('prefixnumbers') || labelPrefix.value,
    });
    return undefined;
  });

  doc.atEnd.push(() => {
    doc.lenient.value = true;
    const isShown = ({ options }: Request, { entry }: Work): boolean =>
      options.every(([key, value]) => passes(entry, key, value, groupings));
    const chosen = new Map(
      requests.map((request) => [
        request,
        biber.worksOf(request.part).filter((work) => isShown(request, work)),
      ]),
    );
    const isDeferred = biber.isOn('defernumbers') || requests.some((request) => request.labelPrefix);
    if (isDeferred && biber.settings.list === 'numeric') numberAsPrinted(requests, chosen);
    for (const [{ list, container, placed, part }, works] of chosen) {
      parts.current = part;
      list.children = works.map((work) => itemOf(doc, biber, customization, work));
      if (works.length === 0)
        container.children = container.children.filter((node) => !placed.includes(node));
    }
  });

  tex.command('defbibheading', () => {
    const name = tex.stringArgument();
    headings.set(name, { title: tex.optional() ?? tex.tokens('\\bibname'), code: tex.argument() });
  });
  tex.command('defbibnote', () => void notes.set(tex.stringArgument(), tex.argument()));
  tex.command('defbibfilter', () => void groupings.filters.set(tex.stringArgument(), tex.stringArgument()));
  tex.command('DeclareBibliographyCategory addtocategory', ({ text: command }) => {
    const name = tex.stringArgument();
    const keys = command === 'addtocategory' ? commaList(tex.stringArgument()) : [];
    groupings.categories.set(name, new Set([...(groupings.categories.get(name) ?? []), ...keys]));
  });

  function setContext(command: string): void {
    const keys = declaredKeys(tex, tex.optional(), { honoured: 'labelprefix', owner: `\\${command}` });
    if (tex.peek()?.text === '{') tex.argument();
    labelPrefix.value = tex.string(keys.get('labelprefix') ?? []);
  }
  tex.command('newrefcontext', () => setContext('newrefcontext'));
  doc.environment('refcontext', setContext);
  counters.create('refsection');
  counters.create('refsegment');
  doc.environment('refsegment', () => {
    const { citations } = parts.current;
    const start = citations.length;
    counters.step('refsegment');
    const name = String(counters.value('refsegment'));
    tex.scope.onLeave(
      () => void groupings.segments.set(name, new Set(citations.slice(start).map(({ key }) => key))),
    );
  });
}
