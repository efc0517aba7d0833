import type { Entry } from './entry.js';
import { initial } from './format-names.js';
import { isOthers, type Name, type NameWord } from './parse-names.js';
import { sortify, withoutPrefix } from './text.js';

// Keys are compared as text, so the wider gap ranks first: between the parts of a name, between names, between fields.
const PART_GAP = '  ';
const NAME_GAP = '   ';
export const FIELD_GAP = '    ';

/** BibTeX's `entry.max$`, as TeX Live sets it. */
const KEY_LENGTH = 500;

/** What counts of a name when sorting. */
export interface NameOrder {
  /** First names count by their initials alone. */
  initials?: boolean;
  /** "van Dyck" sorts under D. */
  ignoreVon?: boolean;
  /** "and others" sorts after every name. */
  othersLast?: boolean;
}

/** A stable sort by code unit, which is the same in every locale. */
export function sortBy<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  return items
    .map((item) => ({ item, key: keyOf(item).slice(0, KEY_LENGTH) }))
    .sort((one, other) => (one.key < other.key ? -1 : Number(one.key > other.key)))
    .map(({ item }) => item);
}

export function creatorYearTitleKey(entry: Entry, order: NameOrder): string {
  return [creatorKey(entry, order), sortify(entry.field('year')), titleKey(entry)].join(FIELD_GAP);
}

export function creatorKey(entry: Entry, order: NameOrder): string {
  const names = namesKeys(entry, order);
  return names.length > 0 ? names.join(NAME_GAP) : anonymousKey(entry);
}

/** natbib puts works of three or more authors after those of two, by year, and ends with the citation key. */
export function natbibKey(entry: Entry, order: NameOrder): string {
  const names = namesKeys(entry, { ...order, othersLast: true });
  if (names.length > 2) names[1] = `zz${entry.field('year')}${NAME_GAP}${names[1]}`;
  const creators = names.length > 0 ? names.join(NAME_GAP) : anonymousKey(entry);
  return [creators, sortify(entry.field('year')), entry.key].join(FIELD_GAP);
}

export function titleKey(entry: Entry): string {
  return sortify(withoutPrefix('A ', withoutPrefix('An ', withoutPrefix('The ', entry.field('title')))));
}

function anonymousKey(entry: Entry): string {
  return sortify(withoutPrefix('The ', entry.organization()) || entry.field('key'));
}

function namesKeys(entry: Entry, order: NameOrder): string[] {
  const others = order.othersLast ? 'zzzzz' : 'et al';
  return entry
    .creators()
    .map((name, index, { length }) =>
      index === length - 1 && isOthers(name) ? others : nameKey(name, order),
    );
}

function nameKey({ first, von, last, junior }: Name, order: NameOrder): string {
  const whole = (word: NameWord) => word.text;
  const after = (words: NameWord[], show: (word: NameWord) => string) =>
    words.length > 0 ? PART_GAP + words.map(show).join(' ') : '';
  const surname = (order.ignoreVon ? last : [...von, ...last]).map(whole).join(' ');
  return sortify(surname + after(first, order.initials ? initial : whole) + after(junior, whole));
}
