// Finds the words in which two texts differ.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A PDF gives an accent as a character beside its letter, so accents are left out on both sides. */
const ACCENTS = /\p{M}|[¨´`ˆ˜¯˘˙˚˝ˇ¸˛]/gu;
const LOOK_ALIKES = { ı: 'i', ȷ: 'j', '∆': 'Δ', '’': "'", '‘': "'", '−': '-', '∗': '*' };

/** Runs of letters and runs of digits, and each mark if `punctuation` is set. */
export function wordsOf(text, { punctuation = false } = {}) {
  const plain = text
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
const isCapitalised = (a, b) => a.length > 1 && (a === b.toUpperCase() || b === a.toUpperCase());

/** Takes from `words` one occurrence of each that `pool` has, and takes it from the pool too. */
function without(words, pool) {
  return words.filter((word) => {
    const index = pool.includes(word)
      ? pool.indexOf(word)
      : pool.findIndex((other) => isCapitalised(word, other));
    if (index >= 0) pool.splice(index, 1);
    return index < 0;
  });
}

/**
 * The places where the site lacks words of the print or has others. Floats and footnotes stand elsewhere on paper, so
 * words that only moved are listed apart. A PDF has no reliable blanks within formulas, so words that are only split
 * differently are the same. The site may have the words in `additions` beyond those of the print.
 */
export function differences(print, site, additions = []) {
  const places = changedRanges(print, site)
    .map(([[start, end], siteRange]) => ({
      after: print.slice(Math.max(0, start - 5), start).join(' '),
      print: print.slice(start, end),
      site: site.slice(...siteRange),
    }))
    .filter(
      (place) =>
        place.print.join('') !== place.site.join('') &&
        !isCapitalised(place.print.join(''), place.site.join('')),
    );
  const candidates = places.filter((place) => lettersOf(place.print) !== lettersOf(place.site));
  const inSite = candidates.flatMap((place) => place.site);
  const inPrint = [...candidates.flatMap((place) => place.print), ...additions];
  const left = candidates.map((place) => ({
    ...place,
    missing: without(place.print, inSite),
    extra: without(place.site, inPrint),
  }));
  const isOnlySplit =
    lettersOf(left.flatMap(({ missing }) => missing)) === lettersOf(left.flatMap(({ extra }) => extra));
  const changed = isOnlySplit ? [] : left.filter(({ missing, extra }) => missing.length + extra.length > 0);
  const moved = places.filter((place) => !changed.some(({ print }) => print === place.print));
  return { changed, moved };
}
