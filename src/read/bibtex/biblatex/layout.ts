import { around, joined } from '../prose.js';
import { addPeriod } from '../text.js';
import { itemsOf, namesOf } from './data-model.js';
import type { Fields } from './fields.js';

/** What follows the creators and the title in an entry of each type. A key may name several types. */
const LAYOUTS: Readonly<Record<string, string>> = {
  'article review suppperiodical': 'translator version journal editor note pages issn',
  'book mvbook collection mvcollection reference mvreference':
    'editor translator edition volume series note publisher chapter pages pagetotal isbn',
  booklet: 'editor translator howpublished type note location chapter pages pagetotal',
  'inbook bookinbook suppbook incollection suppcollection inreference':
    'book editor translator edition volume series note publisher chapter pages isbn',
  inproceedings: 'book event editor translator volume series note organization publisher chapter pages isbn',
  'proceedings mvproceedings':
    'event editor translator volume series note organization publisher chapter pages pagetotal isbn',
  dataset: 'editor translator type edition version series note organization publisher',
  manual: 'editor edition series type version note organization publisher chapter pages pagetotal isbn',
  online: 'editor translator version note organization date',
  patent: 'numberedType countries holder note date',
  periodical: 'issue editor note issn',
  report: 'numberedType version note institution chapter pages pagetotal isrn',
  thesis: 'note type institution chapter pages pagetotal isbn',
  unpublished: 'howpublished type event note location',
  misc: 'editor translator howpublished type version note organizer',
};

/** Fields that biblatex would act on, and that are not read here. */
export const UNREAD_FIELDS: readonly string[] =
  'related entryset editora editorb editortype commentator annotator introduction foreword afterword origlanguage pagination bookpagination options'.split(
    ' ',
  );

/** Names of biblatex's strings that a field may hold, and that have no words here. */
export const UNKNOWN_STRINGS: RegExp =
  /^((new|old)series|pat(ent|req)[a-z]{2}|patreq|candthesis|datacd|audiocd|country[a-z]{2})\b/;

interface Context {
  fields: Fields;
  /** The field whose names open the entry. */
  creator: string | undefined;
  /** Empty where the date stands after the names. */
  date: string;
}

const by = ({ fields, creator }: Context, role: string): string =>
  creator === role ? '' : around(`${fields.word(`by${role}`)} `, fields.names(role));

const published = ({ fields, date }: Context, body: string): string =>
  joined(', ', joined(': ', fields.list('location'), fields.list(body)), date);

const identifier = ({ fields }: Context, name: string): string =>
  fields.printing.settings.hidden.has('isbn')
    ? ''
    : fields.formatted(name, (value) => `\\mkbibacro{${name.toUpperCase()}}: ${value}`);

const volume = (fields: Fields): string => fields.afterWord('volume') + around('.', fields.raw('part'));

/** The title of a work of several volumes, and then that of this volume. */
function withMainTitle(fields: Fields, title: string): string[] {
  const main = fields.title('main');
  return main ? [main, joined(': ', volume(fields), title)] : [title];
}

/** Starts the first of the units with "In:". */
function within(fields: Fields, units: readonly string[]): string[] {
  const lead = fields.printing.customs.inWord ?? `${fields.word('in')}:`;
  const [first = '', ...rest] = units.filter(Boolean);
  return [joined(' ', lead, first), ...rest];
}

function ordinal(fields: Fields, name: string, word: string): string {
  const { words } = fields.printing;
  return fields.formatted(name, (value) =>
    /^\d+$/.test(value) ? `${words.language.ordinal(Number(value))}~${words.get(word)}` : fields.word(value),
  );
}

/** "4.2 (1999)" */
function issue({ fields, date }: Context): string {
  const number = joined(
    ', ',
    joined('.', fields.formatted('volume'), fields.formatted('number')),
    fields.formatted('eid'),
  );
  return joined(
    ': ',
    joined(' ', number, around('(', joined(' ', fields.formatted('issue'), date), ')')),
    fields.title('issue'),
  );
}

/** Each gives one unit or several. A part that is not here is the field of its name. */
const PARTS: Readonly<Record<string, (context: Context) => string | string[]>> = {
  book({ fields }) {
    const author = fields.raw('bookauthor') === fields.raw('author') ? '' : fields.names('bookauthor');
    return within(fields, [
      author,
      ...withMainTitle(fields, fields.title('book')),
      fields.formatted('booktitleaddon'),
    ]);
  },
  chapter: ({ fields }) => fields.afterWord('chapter'),
  countries: ({ fields }) => around(' (', itemsOf(fields.raw('location')).join(', '), ')'),
  date: ({ date }) => date,
  edition: ({ fields }) => ordinal(fields, 'edition', 'edition'),
  editor: (context) => by(context, 'editor'),
  event({ fields }) {
    const place = around('(', joined(', ', fields.formatted('venue'), fields.date('event')), ')');
    return (
      around(' ', fields.raw('eventtitle') ? '' : place) || joined(' ', fields.formatted('eventtitle'), place)
    );
  },
  holder: ({ fields }) => fields.names('holder'),
  institution: (context) => published(context, 'institution'),
  isbn: (context) => identifier(context, 'isbn'),
  isrn: (context) => identifier(context, 'isrn'),
  issn: (context) => identifier(context, 'issn'),
  issue: (context) => around(' ', issue(context)),
  journal(context) {
    const { fields } = context;
    const series = ordinal(fields, 'series', 'jourser');
    return within(
      fields,
      series
        ? [fields.title('journal'), joined(' ', series, issue(context))]
        : [joined(' ', fields.title('journal'), issue(context))],
    );
  },
  location: (context) => published(context, ''),
  numberedType: ({ fields }) => joined(' ', fields.keyword('type'), fields.formatted('number')),
  organization: ({ fields }) => fields.list('organization'),
  organizer: (context) => published(context, 'organization'),
  pages: ({ fields }) => around(', ', fields.pages()),
  pagetotal: ({ fields }) =>
    fields.formatted('pagetotal', (count) => `${count}~${fields.printing.words.get('pages')}`),
  publisher: (context) => published(context, 'publisher'),
  series: ({ fields }) => joined(' ', fields.formatted('series'), fields.formatted('number')),
  translator: (context) => by(context, 'translator'),
  type: ({ fields }) => fields.keyword('type'),
  version: ({ fields }) => fields.afterWord('version'),
  volume: ({ fields }) => [
    fields.raw('maintitle') ? '' : volume(fields),
    fields.formatted('volumes', (count) => `${count}~${fields.printing.words.get('volumes')}`),
  ],
};

/** Editors open only an entry that is a whole. */
function creatorOf(fields: Fields): string | undefined {
  const { type } = fields.entry;
  if (/^(article|in.*|supp.*|report|thesis|unpublished|patent)$/.test(type))
    return fields.raw('author') ? 'author' : undefined;
  const roles = /collection|proceedings|reference|periodical/.test(type)
    ? ['editor']
    : ['author', 'editor', 'translator'];
  return roles.find((role) => fields.raw(role));
}

function creators(fields: Fields, role: string, inList: boolean): string {
  const { settings, words, customs } = fields.printing;
  const isSortedByName = inList && settings.list !== 'numeric' && settings.list !== 'alphabetic';
  const [alias, usual] = isSortedByName
    ? ['sortname', 'family-given/given-family']
    : ['default', 'given-family'];
  const order = customs.nameOrders.get('author') ?? customs.nameOrders.get(alias) ?? usual;
  const names = fields.names(
    role,
    (index) => order === 'family-given' || (index === 0 && order.startsWith('family')),
  );
  return role === 'author'
    ? names
    : `${names}, ${words.get(namesOf(fields.entry, role).length > 1 ? `${role}s` : role)}`;
}

/** Names the language of a work, unless it is the document's. */
function language(fields: Fields, tagOf: (name: string) => string | undefined): string {
  const own = fields.printing.words.language.tag;
  const name = fields.raw('language');
  const [tag] = tagOf(name.replace(/^lang/, ''))?.split('-') ?? [];
  if (!tag) return fields.list('language');
  return own.startsWith(tag) ? '' : (new Intl.DisplayNames(own, { type: 'language' }).of(tag) ?? name);
}

/**
 * The TeX of an entry as biblatex's standard styles word it, without its last period. Repeated authors are named
 * again where print has a dash, because a reader who follows a link sees one entry alone.
 */
export function layOut(
  fields: Fields,
  inList: boolean,
  tagOf: (language: string) => string | undefined,
): string {
  const { work, entry, printing } = fields;
  const { unitMark, namesMark } = printing.customs;
  const creator = creatorOf(fields);
  const isYearFirst = printing.settings.list === 'authoryear';
  const context = { fields, creator, date: isYearFirst ? '' : fields.date() };
  const year = isYearFirst ? ` (${fields.date('', work.yearLetter) || work.year + work.yearLetter})` : '';
  const isWhole = /^(mv)?(book|collection|proceedings|reference)$/.test(entry.type);
  const titles = isWhole ? withMainTitle(fields, fields.title()) : [fields.title()];
  const parts =
    Object.entries(LAYOUTS).find(([types]) => types.split(' ').includes(entry.type))?.[1] ?? LAYOUTS.misc;
  const units = [
    ...titles,
    creator ? '' : year,
    fields.formatted('titleaddon'),
    language(fields, tagOf),
    ...(parts ?? '').split(' ').flatMap((part) => PARTS[part]?.(context) ?? fields.formatted(part)),
    ...fields.links(),
    fields.formatted('addendum'),
    fields.keyword('pubstate'),
  ];

  const ended = (text: string, mark: string): string => (mark === '.' ? addPeriod(text) : text + mark);
  let text = creator ? creators(fields, creator, inList) + year : '';
  let mark = creator ? namesMark : unitMark;
  for (const unit of units.filter(Boolean)) {
    if (!text) text = unit.replace(/^[ ,]+/, '');
    // A unit that starts with a blank or a comma brings its own way to join the one before.
    else if (/^[ ,]/.test(unit)) text += unit;
    // An "In:" that has no title goes on with the next unit, within its sentence.
    else if (text.endsWith(':'))
      text += ` ${unit.replace(fields.word('volume'), printing.words.get('volume'))}`;
    else text = `${ended(text, mark)} ${unit}`;
    mark = unitMark;
  }
  return text;
}
