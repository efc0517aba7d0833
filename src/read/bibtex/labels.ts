import type { Entry } from './entry.js';
import { initial, listNames, shortNames, spell, surname } from './format-names.js';
import { isOthers, type Name } from './parse-names.js';
import {
  creatorKey,
  creatorYearTitleKey,
  FIELD_GAP,
  type NameOrder,
  natbibKey,
  sortBy,
  titleKey,
} from './sort-keys.js';
import { purify, sortify, textLength, textPrefix, withoutPrefix } from './text.js';

export interface LabelledEntry {
  entry: Entry;
  label?: string;
  /** What follows the year in the entry's text, to tell it from another of the same authors and year. */
  yearSuffix?: string;
}

/** Puts entries in a style's order and labels them. The two depend on each other. */
export type Arrangement = (entries: readonly Entry[]) => LabelledEntry[];

const ET_AL_SIGN = '{\\textsuperscript{+}}';

export const numberedByCitation: Arrangement = (entries) => entries.map((entry) => ({ entry }));

export function numberedByName(order: NameOrder): Arrangement {
  return (entries) => numberedByCitation(sortBy(entries, (entry) => creatorYearTitleKey(entry, order)));
}

/** Knu84 */
export const alphabetic: Arrangement = (entries) => {
  const items = entries.map((entry) => {
    const letters = alphabeticStem(entry);
    const year = purify(entry.field('year'));
    return { entry, label: letters + year.slice(-2), group: sortify(letters + year.slice(-4)) };
  });
  const sorted = sortBy(items, ({ entry, group }) => group + FIELD_GAP + creatorYearTitleKey(entry, {}));
  const letters = distinguish(sorted);
  return sorted.map(({ entry, label }) => ({ entry, label: label + (letters.get(entry) ?? '') }));
};

/** Short(Year)Long, from which natbib makes either numbers or author-year citations. */
export function natbibLabels(order: NameOrder | 'by citation'): Arrangement {
  return (entries) => {
    const items = entries.map((entry, index) => {
      const short = shortNames(entry.creators()) || entry.field('key') || anonymousStem(entry);
      const year = short === entry.field('key') ? '' : entry.field('year');
      const rank = order === 'by citation' ? String(index).padStart(10, '0') : natbibKey(entry, order);
      return { entry, short, rank, group: `${short}(${year}` };
    });
    const letters = distinguish(sortBy(items, ({ group, rank }) => sortify(group) + FIELD_GAP + rank));
    return sortBy(items, ({ rank }) => rank).map(({ entry, short, group }) => {
      const yearSuffix = letters.has(entry) ? `{\\natexlab{${letters.get(entry)}}}` : '';
      const long = listNames(entry.creators(), surname);
      return { entry, yearSuffix, label: `${group}${yearSuffix})${long === short ? '' : long}` };
    });
  };
}

/** Knuth, 1984 */
export const authorYear: Arrangement = (entries) => {
  const items = entries.map((entry) => {
    const short = shortNames(entry.creators()) || entry.field('key') || entry.key.slice(0, 3);
    const creators =
      entry.creators().length > 0 ? creatorKey(entry, { initials: true }) : sortify(entry.field('key'));
    return { entry, creators, group: `${short}, ${purify(entry.field('year')).slice(-4)}` };
  });
  const byLabel = sortBy(items, ({ entry, creators, group }) =>
    [sortify(group), creators, titleKey(entry)].join(FIELD_GAP),
  );
  const letters = distinguish(byLabel);
  return sortBy(items, ({ entry, creators }) =>
    [creators, sortify(entry.field('year')), titleKey(entry)].join(FIELD_GAP),
  ).map(({ entry, group }) => {
    const yearSuffix = letters.get(entry) ?? '';
    return { entry, yearSuffix, label: group + yearSuffix };
  });
};

/** Gives a, b, c to neighbours that would have the same label. */
function distinguish(sorted: readonly { entry: Entry; group: string }[]): Map<Entry, string> {
  const letters = new Map<Entry, string>();
  let position = 0;
  for (const [index, { entry, group }] of sorted.entries()) {
    position = sorted[index - 1]?.group === group ? position + 1 : 0;
    if (position > 0 || sorted[index + 1]?.group === group) letters.set(entry, letter(position));
  }
  return letters;
}

/** After z, where BibTeX runs into punctuation, comes aa. */
export function letter(position: number): string {
  const last = String.fromCharCode(97 + (position % 26));
  return position < 26 ? last : letter(Math.floor(position / 26) - 1) + last;
}

function alphabeticStem(entry: Entry): string {
  const names = entry.creators();
  const [first] = names;
  if (!first) return textPrefix(entry.field('key'), 3) || anonymousStem(entry);
  if (names.length > 4) return names.slice(0, 3).map(surnameInitials).join('') + ET_AL_SIGN;
  if (names.length > 1) {
    return names.map((name) => (isOthers(name) ? ET_AL_SIGN : surnameInitials(name))).join('');
  }
  const initials = surnameInitials(first);
  return textLength(initials) < 2 ? textPrefix(spell(first.last), 3) : initials;
}

function surnameInitials({ von, last }: Name): string {
  return [...von, ...last].map(initial).join('');
}

function anonymousStem(entry: Entry): string {
  return textPrefix(withoutPrefix('The ', entry.organization()), 3) || entry.key.slice(0, 3);
}
