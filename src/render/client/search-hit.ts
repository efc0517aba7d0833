import { kindName } from '../../base/words/words.js';
import { lowered, type Term, termMatches } from '../search/query.js';
import type { Hit } from '../search/rank.js';
import { create } from './dom.js';
import { WORDS } from './search-words.js';
import type { PlacedHit } from './searcher.js';
import type { DataFiles } from './site-files.js';

function marked(text: string, terms: readonly Term[]): (Node | string)[] {
  const lower = lowered(text);
  const found = terms
    .flatMap((term) => termMatches(lower, term))
    .sort((a, b) => a.start - b.start || b.end - a.end);
  const parts: (Node | string)[] = [];
  let offset = 0;
  for (const { start, end } of found) {
    if (start < offset) continue;
    parts.push(text.slice(offset, start), create('mark', '', text.slice(start, end)));
    offset = end;
  }
  return [...parts, text.slice(offset)];
}

/** Where a hit leads, with the words that its page is to show. */
export function addressOf(hit: Pick<Hit, 'href' | 'highlight' | 'context'>, files: DataFiles): URL {
  const url = files.url(hit.href);
  if (hit.highlight) url.searchParams.set('highlight', hit.highlight);
  if (hit.context && hit.context !== hit.highlight) url.searchParams.set('at', hit.context);
  return url;
}

/** One search result. It is built from text alone, so nothing in a document can become markup here. */
export function hitElement(hit: PlacedHit, terms: readonly Term[], files: DataFiles): HTMLAnchorElement {
  const isProse = ['manual', 'section', 'index', 'text'].includes(hit.kind);
  const link = create(
    'a',
    'hit',
    create(isProse ? 'span' : 'code', 'hit-title', ...marked(hit.title, terms)),
    create('span', 'badge', `${hit.logic} ${kindName(hit.kind, WORDS)}`.trim()),
    create('span', 'hit-place', [hit.manual, hit.place].filter(Boolean).join(' · ')),
    create(hit.isCode ? 'code' : 'span', 'hit-excerpt', ...marked(hit.excerpt, terms)),
  );
  link.href = addressOf(hit, files).href;
  link.tabIndex = -1;
  return link;
}
