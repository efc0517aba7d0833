import type { Entry } from '../entry.js';
import { letter } from '../labels.js';
import type { Name } from '../parse-names.js';
import { purify } from '../text.js';
import { dateOf, namesOf } from './data-model.js';
import { namesThatDistinguish } from './name-lists.js';
import { familyName, givenFirst, spelled, truncated } from './names.js';
import type { BiblatexSettings } from './settings.js';
import type { BibliographyWords } from './words.js';

/** An entry with what tells it from the others that are cited. */
export interface Work {
  entry: Entry;
  /** Who it is cited by: its authors, or else its editors or translators. */
  creators: Name[];
  /** How many of them tell it from a work by others. */
  leastNames: number;
  /** The creators as a citation names them, in TeX. */
  citedNames: string;
  /** The same, however many they are. */
  allCitedNames: string;
  /** The first of them, with "et al." for any others. */
  firstCitedName: string;
  /** The same names in full, since two people may be cited alike. */
  people: string;
  year: string;
  /** The letter that tells it from another work of the same names and year. */
  yearLetter: string;
  /** Its number, or its letters in an alphabetic style. */
  label: string;
}

/** Gives the text that TeX prints, so that `{\"O}` and `Ö` are one letter. */
export type PlainText = (tex: string) => string;

export interface Arranging {
  settings: BiblatexSettings;
  words: BibliographyWords;
  plain: PlainText;
}

function firstNames(entry: Entry, fields: readonly string[]): Name[] {
  return namesOf(entry, fields.find((field) => entry.field(field)) ?? '');
}

function yearOf(entry: Entry): string {
  const dates = ['', 'event', 'orig', 'url'].map((kind) => dateOf((name) => entry.field(name), kind));
  return [...new Set(dates.find((date) => date.length > 0)?.map(({ year }) => year))].join('--');
}

function distinguishLists(works: readonly Work[], { settings, plain }: Arranging): void {
  const cited = (name: Name): string =>
    plain(settings.uniqueNames === 'false' ? familyName(name, settings.usesPrefix) : givenFirst(name, false));
  const lists = works.map(({ creators }) => creators.map(cited));
  for (const [index, work] of works.entries())
    work.leastNames = namesThatDistinguish(lists[index] ?? [], lists.toSpliced(index, 1));
}

/** Names each work's creators by their family names, with as much of a given name as tells two people apart. */
function nameCreators(works: readonly Work[], { settings, words, plain }: Arranging): void {
  const { usesPrefix, uniqueNames } = settings;
  const shown = new Map(
    works.map((work) => [work, truncated(work.creators, settings.names.cite, work.leastNames)]),
  );
  const families = new Map<string, Name[]>();
  const familyOf = (name: Name): string => plain(familyName(name, usesPrefix));
  for (const name of [...shown.values()].flatMap(({ names }) => names))
    families.set(familyOf(name), [...(families.get(familyOf(name)) ?? []), name]);

  function cited(name: Name): string {
    const given = (person: Name, asInitials: boolean): string => plain(spelled(person.first, asInitials));
    const namesakes = families
      .get(familyOf(name))
      ?.filter((other) => given(other, false) !== given(name, false));
    if (uniqueNames === 'false' || !namesakes?.length) return familyName(name, usesPrefix);
    const needsMore = namesakes.some((other) => given(other, true) === given(name, true));
    if (needsMore && uniqueNames === 'init') return familyName(name, usesPrefix);
    return givenFirst(name, !needsMore);
  }
  for (const [work, { names, hasMore }] of shown) {
    work.citedNames = words.names(names.map(cited), hasMore);
    const all = truncated(work.creators, { most: Number.POSITIVE_INFINITY, kept: 0 });
    work.allCitedNames = words.names(all.names.map(cited), all.hasMore);
    work.firstCitedName = words.names(names.slice(0, 1).map(cited), hasMore || names.length > 1);
    work.people = words.list(
      names.map((name) => plain(givenFirst(name, false))),
      hasMore,
    );
  }
}

function alphabeticLabel({ entry, creators }: Work, { settings, plain }: Arranging): string {
  const { names, hasMore } = truncated(creators, settings.names.alpha);
  const letters = (name: Name): string => {
    const prefix = settings.usesPrefix ? name.von.map(({ text }) => plain(text).charAt(0)).join('') : '';
    const family = plain(spelled(name.last)).replace(/[^\p{L}\p{N} ]/gu, '');
    return prefix + family.slice(0, names.length === 1 ? 3 : 1).trim();
  };
  const year = dateOf((name) => entry.field(name))[0]?.year ?? '';
  return (entry.field('label') || names.map(letters).join('') + (hasMore ? '+' : '')) + year.slice(-2);
}

/** What a work is sorted by. A scheme such as `nyt` names the parts: name, year, title, volume, and `a` for the label. */
function sortKey(work: Work, { settings, plain }: Arranging): string[] {
  const field = (...names: string[]): string =>
    work.entry.field(names.find((name) => work.entry.field(name)) ?? '');
  const title = purify(field('sorttitle', 'title'));
  const year = field('sortyear') || (dateOf(field)[0]?.year ?? '');
  const people = firstNames(work.entry, ['sortname', 'author', 'editor', 'translator']);
  const { names, hasMore } = truncated(people, settings.names.sort, work.leastNames);
  const spelledOut = names.map((name) =>
    plain(`${familyName(name, settings.usesPrefix)}!${spelled(name.first)}`),
  );
  const parts: Readonly<Record<string, string>> = {
    a: work.label,
    // The marks sort before all letters, and "et al." after them.
    n: [...spelledOut, ...(hasMore ? ['\uffff'] : [])].join('!!').replaceAll('!', '\t') || title,
    t: title,
    v: field('volume'),
    y: settings.sorting.startsWith('y') ? year || '9999' : year,
    d: String(10_000 - (Number(year) || 9999)),
  };
  const scheme = `${settings.sorting.replace('yd', 'd')}v`;
  const key = Array.from(scheme, (part) =>
    field('sortkey') && part !== 'a' ? field('sortkey') : (parts[part] ?? ''),
  );
  return [field('presort') || 'mm', ...key];
}

function sorted(works: readonly Work[], arranging: Arranging): Work[] {
  if (arranging.settings.sorting === 'none') return [...works];
  const { compare } = new Intl.Collator(arranging.words.language.tag, { caseFirst: 'upper', numeric: true });
  return works
    .map((work) => ({ work, key: sortKey(work, arranging) }))
    .sort(
      (one, other) => one.key.map((part, index) => compare(part, other.key[index] ?? '')).find(Boolean) ?? 0,
    )
    .map(({ work }) => work);
}

/** Gives a, b, c to the works that share a key. */
function lettersBy(works: readonly Work[], keyOf: (work: Work) => string): string[] {
  const keys = works.map(keyOf);
  return keys.map((key, index) => {
    const isShared = keys.indexOf(key) !== keys.lastIndexOf(key);
    return isShared ? letter(keys.slice(0, index).filter((other) => other === key).length) : '';
  });
}

/** Puts the entries, which come in the order of their citations, into that of the list, and labels them. */
export function arrange(entries: readonly Entry[], arranging: Arranging): Work[] {
  const { settings, words, plain } = arranging;
  const isAlphabetic = settings.cite === 'alphabetic' || settings.list === 'alphabetic';
  const unsorted = entries.map((entry): Work => {
    const creators = firstNames(entry, ['shortauthor', 'author', 'shorteditor', 'editor', 'translator']);
    const year = yearOf(entry) || words.get('nodate');
    return {
      entry,
      creators,
      leastNames: 0,
      citedNames: '',
      allCitedNames: '',
      firstCitedName: '',
      people: '',
      year,
      yearLetter: '',
      label: '',
    };
  });
  if (settings.uniqueLists) distinguishLists(unsorted, arranging);
  nameCreators(unsorted, arranging);
  if (isAlphabetic)
    for (const work of unsorted)
      work.label = work.entry.field('shorthand') || alphabeticLabel(work, arranging);

  const works = sorted(unsorted, arranging);
  const yearLetters = lettersBy(
    works,
    ({ entry, citedNames, year }) => `${plain(citedNames) || entry.field('title')} ${year}`,
  );
  const labelLetters = lettersBy(works, ({ label }) => label);
  let count = 0;
  for (const [index, work] of works.entries()) {
    const yearLetter = yearLetters[index] ?? '';
    work.yearLetter = yearLetter && !/\d$/.test(work.year) ? `(${yearLetter})` : yearLetter;
    work.label = isAlphabetic
      ? work.label + labelLetters[index]
      : work.entry.field('shorthand') || String(++count);
  }
  return works;
}
