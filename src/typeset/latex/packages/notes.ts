import type { Division } from '../../../base/tree/nodes.js';
import { constantMacro } from '../../../read/tex/meaning.js';
import { newRegisters } from '../../../read/tex/registers.js';
import { braced, characters, control, detokenize, type Token } from '../../../read/tex/tokens.js';
import { anchorNamed } from '../anchors.js';
import { declaredKeys, type Keys, type Package } from '../declarations.js';
import { unnumberedHeading } from '../kernel/sections.js';
import { dropArguments, paperOnly } from '../paper-only.js';
import { chosenByOption } from '../translations.js';
import type { Typesetter } from '../typesetter.js';

const inMargin = (tokens: readonly Token[]): Token[] => [control('marginpar'), ...braced(tokens)];

/** A heading, and a list whose items are known only at the end of the document. */
function listLater(
  doc: Typesetter,
  title: string,
  environment: string,
  items: () => Token[],
  lead = '',
): void {
  const list: Division = { type: 'division', role: 'flushleft', children: [] };
  unnumberedHeading(doc, title);
  doc.out.block(list);
  doc.atEnd.push(() => {
    const { tex } = doc;
    doc.fill(list, 'blocks', [
      ...tex.tokens(`${lead}\\begin{${environment}}`),
      ...items(),
      ...tex.tokens(`\\end{${environment}}`),
    ]);
  });
}

export function marginnote({ tex }: Typesetter): void {
  tex.command('marginnote', () => {
    const [, note] = [tex.optional(), tex.argument(), tex.optional()];
    tex.input.push(inMargin(note));
  });
  tex.macros({ marginfont: '' });
}

const TODO_KEYS: Keys = {
  honoured: 'disable, author, noauthor, inline, noinline, caption, list, nolist',
  paper:
    '*color, size, line, noline, fancyline, *shadow, textwidth, textsize, figwidth, figheight, inlinewidth',
};

/** The title of the list and the words for a missing figure, by the option that asks for them. */
const TODO_WORDS = {
  english: ['Todo list', 'Missing figure'],
  german: ['Liste der noch zu erledigenden Punkte', 'Fehlende Abbildung'],
  ngerman: ['Liste der noch zu erledigenden Punkte', 'Fehlende Abbildung'],
  french: ['Liste des points à traiter', 'Figure manquante'],
  spanish: ['Lista de tareas pendientes', 'Figura pendiente'],
  italian: ['Elenco delle cose da fare', 'Figura mancante'],
  portuguese: ['Lista de tarefas pendentes', 'Figura pendente'],
  dutch: ['Lijst van onafgewerkte taken', 'Ontbrekende figuur'],
};

function todos(doc: Typesetter, options: readonly string[]): void {
  const { tex } = doc;
  const isOff =
    options.includes('disable') ||
    (options.includes('obeyFinal') && options.includes('final')) ||
    (options.includes('obeyDraft') && !options.includes('draft'));
  const [listName = '', missingFigure = ''] = chosenByOption(options, TODO_WORDS);
  const listed: Token[][] = [];
  let defaults = new Map<string, Token[]>();
  const read = (tokens: Token[] | undefined, command: string): Map<string, Token[]> =>
    new Map([...defaults, ...declaredKeys(tex, tokens, { ...TODO_KEYS, owner: `\\${command}` })]);

  tex.command('setuptodonotes', () => {
    defaults = read(tex.argument(), 'setuptodonotes');
  });
  tex.command('todo missingfigure', ({ text: command }) => {
    const [keys, note] = [read(tex.optional(), command), tex.argument()];
    if (isOff || keys.has('disable')) return;
    if (!keys.has('nolist')) listed.push(keys.get('caption') ?? note);
    const author = keys.has('noauthor') ? undefined : keys.get('author');
    const lead = command === 'missingfigure' ? tex.tokens(missingFigure) : author;
    const text = lead ? [...lead, ...tex.tokens(': '), ...note] : note;
    const isInline = command === 'missingfigure' || (keys.has('inline') && !keys.has('noinline'));
    tex.input.push(
      isInline ? [...tex.tokens('\\par\\fbox'), ...braced(text), control('par')] : inMargin(text),
    );
  });
  tex.command('listoftodos', () => {
    const title = tex.optional() ?? tex.tokens(listName);
    if (isOff) return;
    tex.define('todo@list@name', constantMacro(title));
    listLater(doc, 'todo@list@name', 'itemize', () =>
      listed.flatMap((note) => [...tex.tokens('\\item{}'), ...note]),
    );
  });
  // The list has its place in the contents anyway.
  paperOnly(tex, { names: 'todototoc' });
}

export const todonotes: Package = {
  setup: todos,
  options: {
    honoured: `disable, obeyDraft, obeyFinal, draft, final, ${Object.keys(TODO_WORDS).join()}`,
    paper:
      '*color, textsize, textwidth, figwidth, figheight, colorinlistoftodos, shadow, loadshadowlibrary, dvistyle',
  },
};

/** Its notes print only in a draft. */
export function fixme({ tex }: Typesetter, options: readonly string[]): void {
  let isDraft = options.includes('draft') || options.includes('status=draft');
  const define = (prefix: string): void =>
    tex.command(['note', 'warning', 'error', 'fatal'].map((level) => prefix + level).join(' '), () => {
      const annotates = tex.star();
      tex.optional();
      const note = tex.argument();
      tex.input.push([...(annotates ? braced(tex.argument()) : []), ...(isDraft ? inMargin(note) : [])]);
    });
  define('fx');
  tex.define('fixme', tex.meaning('fxfatal'));
  tex.command('FXRegisterAuthor', () => {
    define(tex.stringArgument());
    dropArguments(tex, 'FXRegisterAuthor', ['required', 'required']);
  });
  tex.command('listoffixmes', (token) => {
    if (isDraft)
      tex.diagnostics.unsupported('macro', 'The list of \\listoffixmes is not shown', tex.at(token));
  });
  tex.command('fxsetup', () => {
    const keys = {
      owner: '\\fxsetup',
      honoured: 'draft, final, status',
      paper: '*layout, theme, *face, *inline, *margin',
    };
    const words = [...declaredKeys(tex, tex.argument(), keys)].map(([key, value]) =>
      key === 'status' ? tex.string(value) : key,
    );
    isDraft = words.includes('draft') || (isDraft && !words.includes('final'));
  });
  paperOnly(tex, { names: 'fxusetheme fxuselayouts', takes: ['required'] });
}

export function footmisc({ tex }: Typesetter): void {
  tex.macros({
    footnotelayout: '',
    mpfootnotemark: '\\footnotemark',
  });
  newRegisters(tex, 'dimension', 'footnotemargin');
}

/** The title of the list, and the words before an equation's number and before a page's. */
const NOMENCLATURE_WORDS = {
  english: ['Nomenclature', 'see equation', 'page'],
  german: ['Symbolverzeichnis', 'siehe Gleichung', 'Seite'],
  french: ['Liste des symboles', 'voir équation', 'page'],
  spanish: ['Nomenclatura', 'véase la ecuación', 'página'],
  italian: ['Elenco dei simboli', 'vedi equazione', 'pagina'],
  portuguese: ['Nomenclatura', 'veja equação', 'página'],
};

function nomenclature(doc: Typesetter, options: readonly string[]): void {
  const { tex } = doc;
  const [nomname = '', seeEquation, page] = chosenByOption(options, NOMENCLATURE_WORDS);
  const entries: { key: string; item: Token[] }[] = [];
  tex.command('nomenclature', () => {
    const [prefix = 'a', symbol, meaning] = [tex.optionalString(), tex.argument(), tex.argument()];
    const item = [...tex.tokens('\\item['), ...braced(symbol), ...tex.tokens(']\\begingroup'), ...meaning];
    if (options.includes('refeq')) item.push(...characters(`, ${seeEquation} (${doc.plain('theequation')})`));
    if (options.includes('refpage')) {
      const anchor = anchorNamed(doc, `nomenclature:${entries.length}`);
      doc.out.inline(anchor);
      item.push(...tex.tokens(`, ${page}~\\pageref{${anchor.name}}`));
    }
    item.push(...tex.tokens('\\nomentryend\\endgroup'));
    entries.push({ key: (prefix + detokenize(symbol)).toLowerCase(), item });
  });
  /** In order, with `\nomgroup` before the first of each initial. */
  function items(): Token[] {
    entries.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key));
    return entries.flatMap(({ key, item }, index) => {
      const initial = key.charAt(0);
      if (entries[index - 1]?.key.startsWith(initial)) return item;
      return [control('nomgroup'), ...braced(characters(initial.toUpperCase())), ...item];
    });
  }
  tex.command('printnomenclature', () => {
    tex.optional();
    listLater(doc, 'nomname', 'description', items, '\\nompreamble');
    tex.input.push(tex.tokens('\\nompostamble\\par'));
  });
  tex.macros({
    nomname,
    'nomgroup#1': '',
    nomentryend: '',
    nompreamble: '',
    nompostamble: '',
  });
  newRegisters(tex, 'glue', 'nomlabelwidth nomitemsep');
  paperOnly(tex, { names: 'makenomenclature' });
}

export const nomencl: Package = {
  setup: nomenclature,
  options: {
    honoured: `refpage, norefpage, refeq, norefeq, prefix, ${Object.keys(NOMENCLATURE_WORDS).join()}`,
    paper: 'intoc, notintoc, nocfg',
  },
};

/** Bars in the margin, which mark what has changed. */
export const changebar: Package = {
  options: { paper: '*' },
  setup(doc) {
    doc.environment('changebar', () => void doc.tex.optional());
    newRegisters(doc.tex, 'dimension', 'changebarwidth deletebarwidth changebarsep');
    paperOnly(
      doc.tex,
      { names: 'cbstart cbdelete', takes: ['optional'] },
      { names: 'cbend nochangebars' },
      { names: 'cbcolor', takes: ['optional', 'required'] },
    );
  },
};
