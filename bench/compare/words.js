// Finds the words in which two texts differ.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A PDF gives an accent as a character beside its letter, so accents are left out on both sides. */
const ACCENTS = /\p{M}|[¨´`ˆ˜¯˘˙˚˝ˇ¸˛]/gu;
const LOOK_ALIKES = { ı: 'i', ȷ: 'j', '∆': 'Δ', '’': "'", '‘': "'", '−': '-', '∗': '*' };

/** Stands for the number of a page in print, and for the link to a place that the site has instead. */
export const PLACE = ' Place0 ';

/** How many pages a list of them has depends on where pages break, so it counts as one, in the singular. */
const onePlace = (text) =>
  text
    .replace(/ Place0 (\s*(,|–|and|to)\s* Place0 )+/g, PLACE)
    .replace(/\b(?:(p)p|([Pp]age)s)(\.?\s* Place0 )/g, '$1$2$3');

/** Runs of letters and runs of digits, and each mark if `punctuation` is set. */
export function wordsOf(text, { punctuation = false } = {}) {
  const plain = onePlace(text)
    // TeX's fonts have the bar of ↦ and the stroke of ≠ where others have these digits.
    .replace(/(?<!\d)(7(?=[−→])|6(?=[=∈≡⊆⊂≤≥∼|⊢]))/g, '')
    .replace(ACCENTS, '')
    .normalize('NFKD')
    .replace(ACCENTS, '')
    .replace(/./gu, (character) => LOOK_ALIKES[character] ?? character);
  return plain.match(punctuation ? /\p{L}+|\d+|[^\s•]/gu : /\p{L}+|\d+/gu) ?? [];
}

/** The ranges of lines that `diff` finds changed, as `[start, end)` on each side. */
function changedRanges(left, right) {
  const folder = mkdtempSync(join(tmpdir(), 'isadoc-diff-'));
  const paths = [left, right].map((words, side) => {
    const path = join(folder, String(side));
    writeFileSync(path, words.map((word) => `${word}\n`).join(''));
    return path;
  });
  const { stdout, error } = spawnSync('diff', ['--minimal', ...paths], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  rmSync(folder, { recursive: true });
  if (error) throw error;
  const range = (first, last, isEmpty) => (isEmpty ? [+first, +first] : [first - 1, +(last ?? first)]);
  return Array.from(
    stdout.matchAll(/^(\d+)(?:,(\d+))?([acd])(\d+)(?:,(\d+))?$/gm),
    ([, a, b, change, c, d]) => [range(a, b, change === 'a'), range(c, d, change === 'd')],
  );
}

const lettersOf = (words) => [...words.join('')].sort().join('');

/** Classes set headings and names in capitals, which changes no word. */
const isCapitalised = (printed, shown) => printed.length > 1 && printed === shown.toUpperCase();

/** The words that `pool` lacks. Each other word uses up one of the pool's that is the same, or else `alike`. */
function without(words, pool, alike = () => false) {
  return words.filter((word) => {
    const index = pool.includes(word) ? pool.indexOf(word) : pool.findIndex((other) => alike(word, other));
    if (index >= 0) pool.splice(index, 1);
    return index < 0;
  });
}

/**
 * A PDF has no reliable blanks or order within a formula, so the site's words from formulas are compared character by
 * character.
 */
function matchFormulas(places, formulaWords) {
  const characters = places.map((place) => {
    const [own, others] = [true, false].map((wanted) =>
      place.extra.filter((word) => formulaWords.has(word) === wanted),
    );
    place.extra = others;
    return [...own.join('')];
  });
  for (const [index, place] of places.entries()) {
    const nearestFirst = characters
      .map((own, at) => ({ own, distance: Math.abs(at - index) }))
      .sort((a, b) => a.distance - b.distance);
    place.missing = place.missing.filter((word) => {
      if (without([...word], characters.flat()).length > 0) return true;
      nearestFirst.reduce((rest, { own }) => without(rest, own), [...word]);
      return false;
    });
  }
  for (const [index, place] of places.entries()) place.extra.push(...characters[index]);
}

/**
 * The places where the site lacks words of the print or has others. Floats and footnotes stand elsewhere on paper, so
 * words that only moved are listed apart. `formulas` are the site's words within formulas, and `additions` those that
 * it may have beyond the print's.
 */
export function differences(print, site, { formulas = [], additions = [] } = {}) {
  const places = changedRanges(print, site)
    .map(([[start, end], siteRange]) => ({
      after: print.slice(Math.max(0, start - 5), start).join(' '),
      print: print.slice(start, end),
      site: site.slice(...siteRange),
    }))
    .filter((place) => {
      const [left, right] = [place.print.join(''), place.site.join('')];
      return left !== right && !isCapitalised(left, right);
    });
  const inSite = places.flatMap((place) => place.site);
  const inPrint = places.flatMap((place) => place.print);
  for (const place of places) {
    place.missing = without(place.print, inSite, isCapitalised);
    place.extra = without(place.site, inPrint, (shown, printed) => isCapitalised(printed, shown));
  }
  const dropAdditions = (allowed) => {
    for (const place of places) place.extra = without(place.extra, allowed);
  };
  // A short word of an addition may as well be part of a formula, which has the first claim.
  dropAdditions(additions.filter((word) => word.length > 2));
  matchFormulas(places, new Set(formulas));
  dropAdditions(additions.filter((word) => word.length <= 2));

  const isOnlySplit =
    lettersOf(places.flatMap(({ missing }) => missing)) === lettersOf(places.flatMap(({ extra }) => extra));
  const isChanged = ({ missing, extra }) => !isOnlySplit && missing.length + extra.length > 0;
  return { changed: places.filter(isChanged), moved: places.filter((place) => !isChanged(place)) };
}
