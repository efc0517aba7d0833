import type { Entry } from './entry.js';
import { doiLink, urlLink } from './links.js';
import { Phrases } from './phrases.js';
import { around, emphasize, joined, numbered, Prose } from './prose.js';
import type { Style } from './style.js';

/** The wording of `plain` and its relatives, natbib's among them. */
export function standardLayout(entry: Entry, style: Style, yearSuffix: string): string {
  const context = { entry, style, say: new Phrases(entry, style, yearSuffix), out: new Prose() };
  (LAYOUTS.get(entry.type) ?? misc)(context);
  return context.out.toString();
}

interface Context {
  entry: Entry;
  style: Style;
  say: Phrases;
  out: Prose;
}

const LAYOUTS: ReadonlyMap<string, (context: Context) => void> = new Map([
  ['article', article],
  ['book', book],
  ['booklet', booklet],
  ['conference', inProceedings],
  ['inbook', book],
  ['incollection', inCollection],
  ['inproceedings', inProceedings],
  ['manual', manual],
  ['mastersthesis', thesis],
  ['phdthesis', thesis],
  ['proceedings', proceedings],
  ['techreport', report],
  ['unpublished', unpublished],
]);

function article(context: Context): void {
  const { entry, say, out } = context;
  open(context).add(say.title()).block();
  if (entry.parentKey) out.add(`In ${say.parent('journal')}`, say.pages());
  else out.add(emphasize(entry.field('journal')), say.placeInJournal(), say.date());
  close(context, 'issn', 'doi');
}

function book(context: Context): void {
  const { entry, say, out } = context;
  const part = entry.type === 'inbook' ? say.chapterAndPages() : '';
  open(context, say.names('author') || say.editors()).add(say.bookTitle());
  if (entry.parentKey) {
    const volume = around('', numbered('Volume', entry.field('volume')), ' of');
    out.add(part).block();
    out.add(`${volume || 'In'} ${say.parent('series')}`);
  } else {
    out.add(say.volume(), part).block().add(say.series(false));
    out.sentence().add(entry.field('publisher'), entry.field('address'));
  }
  out.add(say.edition(out.midSentence), say.date());
  close(context, 'isbn', 'doi');
}

function booklet(context: Context): void {
  const { entry, say, out } = context;
  const source = joined(', ', entry.field('howpublished'), entry.field('address'));
  open(context).add(say.title());
  out.block(source !== '').add(source, say.date());
  close(context, 'isbn', 'doi');
}

function inCollection(context: Context): void {
  const { entry, say, out } = context;
  open(context).add(say.title()).block();
  if (entry.parentKey) {
    out.add(`In ${say.parent('booktitle')}`, say.chapterAndPages());
  } else {
    out.add(say.inBook(), say.volume()).add(say.series(out.midSentence), say.chapterAndPages());
    out.sentence().add(entry.field('publisher'), entry.field('address'));
    out.add(say.edition(out.midSentence), say.date());
  }
  close(context, 'isbn', 'doi');
}

function inProceedings(context: Context): void {
  const { entry, say, out } = context;
  open(context).add(say.title()).block();
  if (entry.parentKey) {
    out.add(`In ${say.parent('booktitle')}`, say.pages());
  } else {
    out.add(say.inBook(), say.volume()).add(say.series(out.midSentence), say.pages());
    meeting(context, entry.field('organization'), entry.field('address') !== '');
  }
  close(context, 'isbn', 'doi');
}

function proceedings(context: Context): void {
  const { entry, style, say, out } = context;
  const organization = entry.field('organization');
  const opensEntry = !style.natbib && !say.editors();
  open(context, opensEntry ? organization : say.editors());
  out.add(say.bookTitle(), say.volume()).add(say.series(out.midSentence));
  meeting(context, opensEntry ? '' : organization, style.natbib || entry.field('address') !== '');
  close(context, 'isbn', 'doi');
}

/** The date goes with the place of the meeting if that is known, and else with the publisher. */
function meeting({ entry, say, out }: Context, organization: string, dateFirst: boolean): void {
  const publishers = joined(', ', organization, entry.field('publisher'));
  if (dateFirst) out.add(entry.field('address'), say.date()).sentence().add(publishers);
  else out.sentence(publishers !== '').add(publishers, say.date());
}

function manual(context: Context): void {
  const { entry, style, say, out } = context;
  const source = joined(', ', entry.field('organization'), entry.field('address'));
  const opensEntry = !style.natbib && !entry.field('author') && entry.field('organization') !== '';
  open(context, opensEntry ? source : say.names('author')).add(say.bookTitle());
  if (source && !opensEntry) out.block().add(source);
  out.add(say.edition(out.midSentence), say.date());
  close(context);
}

function thesis(context: Context): void {
  const { entry, say, out } = context;
  const doctoral = entry.type === 'phdthesis';
  open(context).add(doctoral ? say.bookTitle() : say.title());
  out.block().add(say.thesis(doctoral ? 'PhD thesis' : "Master's thesis"));
  out.add(entry.field('school'), entry.field('address'), say.date());
  close(context);
}

function report(context: Context): void {
  const { entry, say, out } = context;
  open(context).add(say.title()).block();
  out.add(say.report('Technical Report'), entry.field('institution'), entry.field('address'), say.date());
  close(context);
}

function unpublished(context: Context): void {
  const { entry, say } = context;
  open(context).add(say.title()).block().add(entry.field('note'), say.date());
  identifiers(context, []);
}

function misc(context: Context): void {
  const { entry, say, out } = context;
  const source = entry.field('howpublished');
  const dateAlone = !say.title() && !source;
  if (dateAlone && !context.style.yearFirst) out.add(say.names('author') || standIn(context));
  else open(context);
  out.add(say.title());
  out.block(source !== '').add(source, say.date());
  close(context, 'issn');
}

/** Writes the first block, which says who made the work. */
function open(context: Context, creators = context.say.names('author')): Prose {
  const { style, say, out } = context;
  const names = joined(
    ' ',
    creators || standIn(context),
    style.yearFirst ? around('(', say.year(), ')') : '',
  );
  return style.afterNames ? out.addBlock(around('', names, style.afterNames)) : out.add(names).block();
}

function standIn({ entry, style }: Context): string {
  return style.natbib || style.yearFirst ? entry.field('key') : '';
}

function close(context: Context, ...fields: Identifier[]): void {
  identifiers(context, fields);
  context.out.block().add(context.entry.field('note'));
}

type Identifier = 'isbn' | 'issn' | 'doi';

function identifiers({ entry, style, out }: Context, fields: Identifier[]): void {
  if (!style.natbib) return;
  const phrases = fields.map((field) =>
    field === 'doi' ? doiLink(entry) : around(`${field.toUpperCase()} `, entry.field(field)),
  );
  for (const phrase of [...phrases, around('URL ', urlLink(entry))]) out.block(phrase !== '').add(phrase);
}
