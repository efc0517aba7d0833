import { CODE_LINE, type SearchPassage } from './format.js';
import { lowered, type Match, matches, type Query, type Term, termMatches } from './query.js';
import type { Hit } from './rank.js';

/** How many characters of a long line an excerpt shows before and after the match. */
const BEFORE = 60;
const AFTER = 130;
/** So many characters from the match on tell it from the others on its page. */
const CONTEXT = 40;

const searchableTexts = new WeakMap<SearchPassage, string>();

/** The text in lower case and on one line, with every offset as it was. It is kept, since each key needs it again. */
export function searchable(passage: SearchPassage): string {
  // A replacement leaves a string in pieces. Lowering it afterwards joins them now, and not at the first key.
  const text = searchableTexts.get(passage) ?? lowered(passage.text.replace(/[\n\t]/g, ' '));
  searchableTexts.set(passage, text);
  return text;
}

interface Line {
  start: number;
  end: number;
}

function lineAround(text: string, offset: number): Line {
  const end = text.indexOf('\n', offset);
  return { start: text.lastIndexOf('\n', offset) + 1, end: end < 0 ? text.length : end };
}

/** The line of the match, cut between words where it goes on too long. */
function excerptOf(text: string, match: Match): string {
  const line = lineAround(text, match.start);
  const blankBefore = text.indexOf(' ', match.start - BEFORE);
  const blankAfter = text.indexOf(' ', match.start + AFTER);
  const startsEarlier = match.start - line.start > BEFORE;
  const endsLater = blankAfter >= 0 && blankAfter < line.end;
  const start = startsEarlier ? Math.min(blankBefore + 1 || match.start, match.start) : line.start;
  const shown = text.slice(start, endsLater ? blankAfter : line.end).trim();
  return `${startsEarlier ? '…' : ''}${shown}${endsLater ? ' …' : ''}`;
}

/** Of the matches of the rarest term, the first whose excerpt has the most terms. A whole word breaks a tie. */
function bestMatch(text: string, found: readonly Match[][], terms: readonly Term[]): Match | undefined {
  const [rarest = []] = found.toSorted((a, b) => a.length - b.length);
  const merit = (match: Match): number => {
    const excerpt = lowered(excerptOf(text, match));
    return (
      2 * terms.filter((term) => termMatches(excerpt, term, 1).length > 0).length + Number(match.isWhole)
    );
  };
  const merits = rarest.map(merit);
  return rarest[merits.indexOf(Math.max(...merits))];
}

interface Scored {
  passage: SearchPassage;
  /** The matches of each term. */
  found: Match[][];
  /** Where all terms stand in a row. */
  together: Match | undefined;
  score: number;
}

function scored(
  passage: SearchPassage,
  terms: readonly Term[],
  phrases: readonly string[],
): Scored | undefined {
  const text = searchable(passage);
  const found: Match[][] = [];
  for (const term of terms) {
    const places = termMatches(text, term);
    if (places.length === 0) return undefined;
    found.push(places);
  }
  const together = terms.length > 1 ? matches(text, phrases, 1)[0] : undefined;
  // More matches count for less and less, and for less in a long passage.
  const weights = found.map((places) => places.reduce((sum, { isWhole }) => sum + (isWhole ? 1 : 0.3), 0));
  const density =
    weights.reduce((sum, weight) => sum + weight / (weight + 1 + text.length / 2000), 0) / terms.length;
  const title = lowered(passage.title);
  const inTitle = terms.every((term) => termMatches(title, term, 1).length > 0);
  return { passage, found, together, score: 40 * density + (together ? 40 : 0) + (inTitle ? 15 : 0) };
}

function hitOf({ passage, found, together, score }: Scored, terms: readonly Term[]): Hit[] {
  const { title, href, text } = passage;
  const match = together ?? bestMatch(text, found, terms);
  if (!match) return [];
  const line = lineAround(text, match.start);
  return [
    {
      kind: 'text',
      logic: '',
      title,
      href,
      place: '',
      excerpt: excerptOf(text, match),
      isCode: text.startsWith(CODE_LINE, line.start),
      highlight: text.slice(match.start, match.end).replace(/\s+/g, ' '),
      context: text.slice(match.start, Math.min(line.end, match.start + CONTEXT)),
      score,
    },
  ];
}

/** The best passages that have every term. A scan of one manual is quicker than building an index for it would be. */
export function searchPassages(passages: readonly SearchPassage[], { terms }: Query, count: number): Hit[] {
  if (terms.length === 0) return [];
  const phrases = [0, -1].map((index) => terms.map(({ spellings }) => spellings.at(index)).join(' '));
  return passages
    .flatMap((passage) => scored(passage, terms, phrases) ?? [])
    .sort((a, b) => b.score - a.score)
    .slice(0, count)
    .flatMap((candidate) => hitOf(candidate, terms));
}
