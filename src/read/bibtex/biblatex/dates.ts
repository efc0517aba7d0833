import { type BibliographyWords, MONTHS } from './words.js';

export interface DateParts {
  year: string;
  month?: string | undefined;
  day?: string | undefined;
}

/** One date, or the two ends of a range. An open end has an empty year. */
export type DateRange = readonly DateParts[];

/** Reads `2019-04-02` or `2019/2020`. It gives nothing for text of any other form. */
export function parseDate(text: string): DateRange {
  const matches = text
    .split('/')
    .map((part) => /^(\d{4}|)(?:-(\d\d?)(?:-(\d\d?)(?:T.*)?)?)?[?~%]?$/.exec(part));
  if (!text || matches.length > 2 || matches.includes(null)) return [];
  return matches.map((match) => ({ year: match?.[1] ?? '', month: match?.[2], day: match?.[3] }));
}

/** Fills a pattern such as `D. M Y`. A part that is missing takes the text after it along. */
function filled(pattern: string, values: Readonly<Record<string, string | undefined>>): string {
  const parts = Array.from(pattern.matchAll(/([DMY])([^DMY]*)/g)).filter(([, part = '']) => values[part]);
  return parts
    .map(
      ([, part = '', after = ''], index) =>
        values[part] + (index < parts.length - 1 || after === '. ' ? after : ''),
    )
    .join('')
    .trim();
}

function inWords({ year, month, day }: DateParts, words: BibliographyWords): string {
  const { longDate, ordinal } = words.language;
  const key =
    MONTHS[Number(month) - 1] ??
    MONTHS.find((name) => [name, name.slice(0, 3)].includes(month?.toLowerCase() ?? '')) ??
    '';
  const dayText = longDate.includes('Dth') ? ordinal(Number(day)) : String(Number(day));
  const values = { D: day && dayText, M: words.has(key) ? words.get(key) : month, Y: year };
  return filled(longDate.replace('Dth', 'D'), values);
}

/** "Apr. 2, 2019". The ends of a range do not repeat the year and the month that they share. */
export function longDate([start, end]: DateRange, words: BibliographyWords): string {
  if (!start) return '';
  if (!end) return inWords(start, words);
  if (start.year !== end.year || !start.month) return `${inWords(start, words)}--${inWords(end, words)}`;
  const [first, last] = [{ ...start, year: '' }, { ...end }];
  if (start.month === end.month) {
    // "Apr. 2--5, 2019", but "2.--5. Apr. 2019".
    if (words.language.longDate.startsWith('M')) last.month = undefined;
    else first.month = undefined;
  }
  return `${inWords(first, words)}--${inWords(last, words)}`;
}

/** "04/02/2019" */
export function shortDate(range: DateRange, words: BibliographyWords): string {
  const inFigures = ({ year, month, day }: DateParts): string =>
    filled(words.language.shortDate, { D: day?.padStart(2, '0'), M: month?.padStart(2, '0'), Y: year });
  return range.map(inFigures).join('--');
}
