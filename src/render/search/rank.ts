import type { NameRecord, SearchPassage } from './format.js';
import { lowered, matches, type Query } from './query.js';

export interface Hit {
  /** An entity's logic and kind, or `section`, `index`, `text`. */
  badge: string;
  title: string;
  href: string;
  place: string;
  excerpt: string;
  /** For a hit in the text: the words to show on its page. */
  highlight?: string;
  score: number;
}

/** Among equal names, the earlier kind comes first. */
const KINDS = ['command', 'method', 'attribute', 'syntax'];
const NO_ENTITY = new Set(['section', 'index', 'label', 'citation']);

// Every name ranks above every hit in the text, which scores below 100.
const SCORES = { exact: 1000, anyCase: 900, qualified: 800, prefix: 600, word: 500, inside: 200 };

function nameScore({ kind, logic = '', name }: NameRecord, { text, decoded, terms }: Query): number {
  const lower = lowered(name);
  const isEntity = !NO_ENTITY.has(kind);
  if (name === text || name === decoded) return isEntity ? SCORES.exact : SCORES.qualified - 50;
  if (kind === 'label' || kind === 'citation') return 0;
  const joined = terms.map((spellings) => spellings.at(-1)).join(isEntity ? '_' : ' ');
  if (lower === joined) return isEntity ? SCORES.anyCase : SCORES.qualified - 50;
  // "HOL method foo" asks for foo.
  const qualifiers = isEntity ? lowered(`${logic}_${kind}_${kind}s`).split('_') : [];
  const own = terms.filter(
    ([term = '']) => terms.length === 1 || term === lower || !qualifiers.includes(term),
  );
  if (own.length === 0) return 0;
  if (own.length < terms.length && own.every((spellings) => spellings.includes(lower)))
    return SCORES.qualified + (text.split(' ').includes(name) ? 20 : 0);
  const found = own.map((spellings) => matches(lower, spellings));
  if (!found.every(({ length }) => length > 0))
    return isEntity && joined.length > 2 && lower.includes(joined) ? SCORES.inside : 0;
  const whole = found.every((places) => places.some(({ isWhole }) => isWhole)) ? 30 : 0;
  return (lower.startsWith(joined) ? SCORES.prefix : SCORES.word) + whole - (isEntity ? 0 : 60);
}

export function searchNames(names: readonly NameRecord[], query: Query): Hit[] {
  const hits: Hit[] = [];
  for (const record of query.text ? names : []) {
    const score = nameScore(record, query);
    if (score === 0) continue;
    const { kind, logic = '', name, href, place, gist = '' } = record;
    const order = KINDS.includes(kind) ? KINDS.indexOf(kind) : KINDS.length;
    const badge = `${logic} ${kind.replaceAll('_', ' ')}`.trim();
    hits.push({
      badge,
      title: name,
      href,
      place,
      excerpt: gist,
      score: score - order - Math.min(name.length, 60) / 4,
    });
  }
  return hits;
}

function excerptAt(text: string, offset: number): string {
  const start = offset > 60 ? Math.min(text.indexOf(' ', offset - 60) + 1 || offset, offset) : 0;
  const end = text.indexOf(' ', offset + 130);
  return `${start > 0 ? '…' : ''}${end < 0 ? text.slice(start) : `${text.slice(start, end)} …`}`;
}

/** The passages that have every term. A scan of one manual is quicker than building an index for it would be. */
export function searchPassages(passages: readonly SearchPassage[], { terms }: Query): Hit[] {
  const phrase = [0, -1].map((index) => terms.map((spellings) => spellings.at(index)).join(' '));
  const hits: Hit[] = [];
  for (const { title, href, text } of terms.length > 0 ? passages : []) {
    const lower = lowered(text);
    const found = terms.map((spellings) => matches(lower, spellings));
    if (!found.every(({ length }) => length > 0)) continue;
    const together = terms.length > 1 ? matches(lower, phrase, 1)[0] : undefined;
    const first = together ?? found[0]?.find(({ isWhole }) => isWhole) ?? found[0]?.[0];
    if (!first) continue;
    // More matches count for less and less, and for less in a long passage.
    const weights = found.map((places) => places.reduce((sum, { isWhole }) => sum + (isWhole ? 1 : 0.3), 0));
    const density =
      weights.reduce((sum, weight) => sum + weight / (weight + 1 + text.length / 2000), 0) / terms.length;
    const inTitle = terms.every((spellings) => matches(lowered(title), spellings, 1).length > 0);
    const score = 40 * density + (together ? 40 : 0) + (inTitle ? 15 : 0);
    const highlight = text.slice(first.start, first.end);
    hits.push({
      badge: 'text',
      title,
      href,
      place: '',
      excerpt: excerptAt(text, first.start),
      highlight,
      score,
    });
  }
  return hits;
}

/** The best hits, one for each address. Of equal ones, the earlier stays ahead. */
export function best<T extends Hit>(hits: readonly T[], count: number): T[] {
  const seen = new Set<string>();
  const isNew = ({ href }: Hit): boolean => !seen.has(href) && Boolean(seen.add(href));
  return hits
    .toSorted((a, b) => b.score - a.score)
    .filter(isNew)
    .slice(0, count);
}
