import type { Diagnostics } from '../../../base/source/diagnostics.js';
import type { SourceFile } from '../../../base/source/source-file.js';
import type { DatabaseEntry, Entry, FieldValue } from '../entry.js';
import { type Database, parseDatabases } from '../parse.js';
import { type Name, parseNames, splitAtAnd } from '../parse-names.js';
import { type DateRange, parseDate } from './dates.js';
import { MONTHS } from './words.js';

/** BibTeX's types, with biblatex's and the field `type` that they imply. */
const TYPES: ReadonlyMap<string, readonly [type: string, kind?: string]> = new Map([
  ['conference', ['inproceedings']],
  ['electronic', ['online']],
  ['www', ['online']],
  ['mastersthesis', ['thesis', 'mathesis']],
  ['phdthesis', ['thesis', 'phdthesis']],
  ['techreport', ['report', 'techreport']],
]);

/** BibTeX's fields, with biblatex's. */
const FIELDS: ReadonlyMap<string, string> = new Map([
  ['address', 'location'],
  ['archiveprefix', 'eprinttype'],
  ['journal', 'journaltitle'],
  ['key', 'sortkey'],
  ['primaryclass', 'eprintclass'],
  ['school', 'institution'],
]);

/** What belongs to one entry, and does not pass on to its parts. */
const NOT_INHERITED =
  /^(ids|crossref|xref|label|options|presort|related.*|shorthand.*|sortkey|(short|sort|index)title)$/;

function withBiblatexNames(entry: DatabaseEntry): DatabaseEntry {
  const [type, kind] = TYPES.get(entry.type) ?? [entry.type];
  const fields = new Map(entry.fields);
  for (const [old, name] of FIELDS) {
    const value = fields.get(old);
    if (value && !fields.has(name)) fields.set(name, value);
  }
  if (kind && !fields.has('type')) fields.set('type', { text: kind });
  return { ...entry, type, fields };
}

/** The title of a book is the `booktitle` of its parts. */
function titlePrefix(parentType: string): string {
  if (parentType.startsWith('mv')) return 'main';
  if (parentType === 'periodical') return 'journal';
  return /^(book|collection|reference|proceedings)$/.test(parentType) ? 'book' : '';
}

function inherit(fields: Map<string, FieldValue>, parent: DatabaseEntry): void {
  const offer = (name: string, value: FieldValue): void => {
    if (!fields.has(name)) fields.set(name, value);
  };
  const hasDate = fields.has('date') || fields.has('year');
  for (const [name, value] of parent.fields) {
    const prefix = /^(title|subtitle|titleaddon)$/.test(name) ? titlePrefix(parent.type) : '';
    if (prefix) offer(prefix + name, value);
    if (name === 'author' && parent.type.endsWith('book')) offer('bookauthor', value);
    // An empty field keeps the parent's from showing through.
    const isWithheld = prefix || NOT_INHERITED.test(name) || (hasDate && name === 'date');
    offer(name, isWithheld ? { text: '' } : value);
  }
}

/** Reads databases as biber does: with biblatex's names for types and fields, and with what entries inherit. */
export function readDatabases(files: readonly SourceFile[], diagnostics: Diagnostics): Database {
  const months = Object.fromEntries(MONTHS.map((month, index) => [month.slice(0, 3), String(index + 1)]));
  const { preamble, entries: written } = parseDatabases(files, months, diagnostics);
  const entries = written.map(withBiblatexNames);
  const byKey = new Map(entries.toReversed().map((entry) => [entry.key, entry]));
  const completed = new Set<DatabaseEntry>();
  function complete(entry: DatabaseEntry): void {
    if (completed.has(entry)) return;
    completed.add(entry);
    const parents = ['xdata', 'crossref'].flatMap((name) => entry.fields.get(name)?.text.split(',') ?? []);
    for (const parent of parents.flatMap((key) => byKey.get(key.trim()) ?? [])) {
      complete(parent);
      inherit(entry.fields, parent);
    }
  }
  for (const entry of entries) complete(entry);
  return { preamble, entries: entries.filter(({ type }) => type !== 'xdata') };
}

export function namesOf(entry: Entry, field: string): Name[] {
  return parseNames(entry.field(field), /\p{L}/u);
}

/** The items of a field such as `publisher`, which `and` separates outside braces. */
export function itemsOf(text: string): string[] {
  return splitAtAnd(text)
    .map((item) => item.trim())
    .filter(Boolean);
}

/** The date in `date`, `eventdate` or the like. The first may also be given as `year` and `month`. */
export function dateOf(field: (name: string) => string, kind = ''): DateRange {
  const text = field(`${kind}date`);
  const parsed = parseDate(text);
  if (parsed.length > 0) return parsed;
  const year = field(`${kind}year`) || text;
  return year ? [{ year, month: field(`${kind}month`) || undefined }] : [];
}
