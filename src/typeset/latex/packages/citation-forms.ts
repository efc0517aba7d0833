import { withCapital } from '../../../base/source/capital.js';
import type { BibliographyItem, Citation, Node } from '../../../base/tree/nodes.js';
import { text } from '../../../base/tree/walk.js';
import { inRanges } from './runs.js';

export interface CitationStyle {
  mode: 'numbers' | 'super' | 'authoryear';
  open: string;
  close: string;
  /** Between citations, and between an author and the year. */
  separator: string;
  beforeYear: string;
  /** Before the note that follows. */
  beforeNote?: string;
  sort: boolean;
  /** Whether `1, 2, 3` becomes `1–3`. */
  compresses?: boolean;
  /** Whether `2001a, 2001b` becomes `2001a,b`. */
  joinsYears?: boolean;
}

/** What a bibliography says of a work. */
export interface WorkLabels {
  /** What a numeric citation of it shows. */
  number: string;
  position: number;
  authors?: string;
  allAuthors?: string;
  year?: string;
}

export interface CitationRequest {
  /** `Knuth (1984)`, `(Knuth, 1984)`, or one part. */
  form: 'textual' | 'parenthetical' | 'author' | 'year' | 'number';
  brackets: boolean;
  allAuthors: boolean;
  /** The keys that get all their authors in any case. */
  inFull: ReadonlySet<string>;
  capital: boolean;
  before: Node[];
  after: Node[];
  citations: Citation[];
}

/** Takes apart labels such as `Knuth et al.(1984)Knuth, Plass, and Lamport` and `Knuth, 1984`. */
export function workOf({ label }: BibliographyItem, position: number): WorkLabels {
  const [, authors, year = '', all] =
    /^([^(]+)\(([^)]*)\)(.*)$/.exec(label) ?? /^(.+), (\d{4}[a-z]?)$/.exec(label) ?? [];
  if (!authors) return { number: label, position };
  return {
    number: String(position + 1),
    position,
    authors: authors.trim(),
    allAuthors: all?.trim() || authors.trim(),
    year,
  };
}

export function formatCitation(
  request: CitationRequest,
  style: CitationStyle,
  works: ReadonlyMap<string, WorkLabels>,
  spellNumber: (number: string) => string,
): Node[] {
  const { form, before, after } = request;
  const byYear = style.mode === 'authoryear';
  const isRaised = style.mode === 'super' && (form === 'parenthetical' || form === 'textual');
  const raised = (children: Node[]): Node[] =>
    isRaised ? [{ type: 'span', role: 'sup', children }] : children;
  const [open, close] = request.brackets && !isRaised ? [style.open, style.close] : ['', ''];
  const position = ({ key }: Citation): number => works.get(key)?.position ?? works.size;
  const ordered = style.sort
    ? request.citations.toSorted((a, b) => position(a) - position(b))
    : request.citations;
  const compresses = style.compresses && !byYear && (form === 'parenthetical' || form === 'number');
  const numberOf = ({ key }: Citation): number => Number(works.get(key)?.number);
  const ranges = inRanges(
    ordered,
    (earlier, later) => !!compresses && numberOf(later) === numberOf(earlier) + 1,
  );
  const citations = ranges.flat();
  const rangeEnds = new Set(ranges.map((range) => range[1]));
  const lead = before.length > 0 ? [...before, text(' ')] : [];
  const trail = after.length > 0 ? [text(style.beforeNote ?? ', '), ...after] : [];
  const authorsOf = (key = ''): string | undefined => {
    const work = works.get(key);
    const names = request.allAuthors || request.inFull.has(key) ? work?.allAuthors : work?.authors;
    return request.capital && byYear && names ? withCapital(names) : names;
  };

  const parts = citations.flatMap((citation, index): Node[] => {
    const work = works.get(citation.key);
    const authors = authorsOf(citation.key);
    // Further works of the same authors add only their years or numbers.
    const namesAuthors = form === 'textual' || (byYear && form === 'parenthetical');
    const sharesAuthors = (other: number): boolean =>
      namesAuthors && authors !== undefined && authors === authorsOf(citations[other]?.key);
    const [continues, isContinued] = [sharesAuthors(index - 1), sharesAuthors(index + 1)];
    const [, digits, letter] = /^(\d+)([a-z])$/.exec(work?.year ?? '') ?? [];
    const lastYear = works.get(citations[index - 1]?.key ?? '')?.year;
    const isJoined = byYear && continues && style.joinsYears && digits && lastYear?.startsWith(digits);
    const shortYear = isJoined ? letter : work?.year;
    const link = (shown = work && spellNumber(work.number)): Node => ({
      ...citation,
      children: shown ? [text(shown)] : [],
    });
    const separator = isJoined ? ',' : continues ? ', ' : `${style.separator}${isRaised ? '' : ' '}`;
    const gap = index === 0 ? [] : [text(rangeEnds.has(citation) ? '–' : separator)];
    if (form === 'author') return [...gap, link(authors)];
    if (form === 'year') return [...gap, link(work?.year)];
    if (form === 'textual' && byYear && authors && !work?.year) return [...gap, link(authors)];
    if (form === 'textual') {
      const start = continues
        ? []
        : [text(`${authors ? `${authors}${isRaised ? '' : ' '}` : ''}${open}`), ...(index === 0 ? lead : [])];
      const end = isContinued ? [] : [...(index === citations.length - 1 ? trail : []), text(close)];
      return [...gap, ...start, ...raised([link(byYear ? shortYear : undefined)]), ...end];
    }
    if (form === 'number') return [...gap, link()];
    if (!byYear || !authors) return [...gap, link()];
    const year = work?.year ? `${style.beforeYear} ${work.year}` : '';
    return [...gap, link(continues ? shortYear : authors + year)];
  });
  if (form === 'textual') return parts;
  return [text(open), ...lead, ...raised(parts), ...trail, text(close)];
}
