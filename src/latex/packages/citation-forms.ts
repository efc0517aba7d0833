import type { BibliographyItem, Citation, Node } from '../../tree/nodes.js';
import { text } from '../../tree/walk.js';

export interface CitationStyle {
  mode: 'numbers' | 'super' | 'authoryear';
  open: string;
  close: string;
  /** Between citations, and between an author and the year. */
  separator: string;
  beforeYear: string;
  sort: boolean;
}

/** What a bibliography says of a work. */
export interface Work {
  label: string;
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
  capital: boolean;
  before: Node[];
  after: Node[];
  citations: Citation[];
}

/** Takes apart labels such as `Knuth et al.(1984)Knuth, Plass, and Lamport` and `Knuth, 1984`. */
export function workOf({ label }: BibliographyItem, position: number): Work {
  const [, authors, year = '', all] =
    /^([^(]+)\(([^)]*)\)(.*)$/.exec(label) ?? /^(.+), (\d{4}[a-z]?)$/.exec(label) ?? [];
  if (!authors) return { label, position };
  return { label, position, authors: authors.trim(), allAuthors: all?.trim() || authors.trim(), year };
}

export function formatCitation(
  request: CitationRequest,
  style: CitationStyle,
  works: ReadonlyMap<string, Work>,
): Node[] {
  const { form, before, after } = request;
  const byYear = style.mode === 'authoryear';
  const isRaised = style.mode === 'super' && form === 'parenthetical';
  const [open, close] = request.brackets && !isRaised ? [style.open, style.close] : ['', ''];
  const position = ({ key }: Citation): number => works.get(key)?.position ?? works.size;
  const citations = style.sort
    ? request.citations.toSorted((a, b) => position(a) - position(b))
    : request.citations;
  const lead = before.length > 0 ? [...before, text(' ')] : [];
  const trail = after.length > 0 ? [text(', '), ...after] : [];
  const authorsOf = (work: Work | undefined): string | undefined => {
    const names = request.allAuthors ? work?.allAuthors : work?.authors;
    return request.capital && names ? names.charAt(0).toUpperCase() + names.slice(1) : names;
  };

  const parts = citations.flatMap((citation, index): Node[] => {
    const work = works.get(citation.key);
    const authors = authorsOf(work);
    const authorsAt = (other: number): string | undefined =>
      authorsOf(works.get(citations[other]?.key ?? ''));
    // Further works of the same authors add only their years.
    const continues = byYear && authors !== undefined && authors === authorsAt(index - 1);
    const isContinued = byYear && authors !== undefined && authors === authorsAt(index + 1);
    const link = (shown?: string): Node => ({ ...citation, children: shown ? [text(shown)] : [] });
    const gap = index === 0 ? [] : [text(continues ? ', ' : `${style.separator} `)];
    if (form === 'author') return [...gap, link(authors)];
    if (form === 'year') return [...gap, link(work?.year)];
    if (form === 'textual') {
      const start = continues
        ? []
        : [text(`${authors ? `${authors} ` : ''}${open}`), ...(index === 0 ? lead : [])];
      const end = isContinued ? [] : [...(index === citations.length - 1 ? trail : []), text(close)];
      return [...gap, ...start, link(byYear ? work?.year : undefined), ...end];
    }
    if (form === 'number' || !byYear || !authors) return [...gap, link()];
    const year = work?.year ? `${style.beforeYear} ${work.year}` : '';
    return [...gap, link(continues ? work?.year : authors + year)];
  });
  if (form === 'textual') return parts;
  const shown: Node[] = isRaised ? [{ type: 'span', role: 'sup', children: parts }] : parts;
  return [text(open), ...lead, ...shown, ...trail, text(close)];
}
