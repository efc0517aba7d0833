import { initial } from '../format-names.js';
import { isOthers, type Name, type NameWord } from '../parse-names.js';
import { joined } from '../prose.js';
import type { NameLimits } from './settings.js';

/** As many names of a list as are shown. */
export interface ShownNames {
  names: Name[];
  hasMore: boolean;
}

/** `least` is how many it takes to tell the list from others. */
export function truncated(all: readonly Name[], { most, kept }: NameLimits, least = 0): ShownNames {
  const written = all.filter((name) => !isOthers(name));
  const names = written.length > most ? written.slice(0, Math.max(kept, least)) : written;
  return { names, hasMore: names.length < all.length };
}

export function spelled(words: readonly NameWord[], asInitials = false): string {
  return words
    .map((word, index) => (index > 0 ? word.separator : '') + (asInitials ? `${initial(word)}.` : word.text))
    .join('');
}

/** "Oz van Oak" */
export function givenFirst({ first, von, last, junior }: Name, asInitials: boolean): string {
  return joined(' ', spelled(first, asInitials), spelled(von), spelled(last), spelled(junior));
}

/** "Oak, Oz van", or "van Oak, Oz" where the prefix counts. */
export function familyFirst(name: Name, asInitials: boolean, usesPrefix: boolean): string {
  const given = joined(' ', spelled(name.first, asInitials), usesPrefix ? '' : spelled(name.von));
  return joined(', ', joined(' ', familyName(name, usesPrefix), spelled(name.junior)), given);
}

export function familyName({ von, last }: Name, usesPrefix: boolean): string {
  return joined(' ', usesPrefix ? spelled(von) : '', spelled(last));
}
