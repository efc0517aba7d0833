type NameList = readonly string[];

function sharedLength(own: NameList, other: NameList): number {
  const firstDifference = own.findIndex((name, place) => name !== other[place]);
  return firstDifference < 0 ? own.length : firstDifference;
}

/** How many of a work's names biber shows to tell it from the other works, under the option `uniquelist`. */
export function namesThatDistinguish(own: NameList, others: readonly NameList[]): number {
  const relatives = others.filter((other) => other[0] === own[0]);
  const different = relatives.filter((other) => other.join('|') !== own.join('|'));
  const shared = Math.max(0, ...different.map((other) => sharedLength(own, other)));
  if (shared === 0) return 0;
  if (shared + 1 >= own.length) return own.length;
  const hasTwin = different.length < relatives.length;
  const hasRival = different.some((other) => other.length > shared && sharedLength(own, other) === shared);
  // Against a list that only ends sooner, biber leaves it to "et al." to make the difference.
  return hasTwin || hasRival ? shared + 1 : shared;
}
