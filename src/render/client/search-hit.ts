import { lowered, matches, type Query } from '../search/query.js';
import { create } from './dom.js';
import type { Results } from './searcher.js';
import type { DataFiles } from './site-files.js';

function marked(text: string, { terms }: Query): (Node | string)[] {
  const parts: (Node | string)[] = [];
  let offset = 0;
  for (const { start, end } of matches(lowered(text), terms.flat())) {
    if (start < offset) continue;
    parts.push(text.slice(offset, start), create('mark', '', text.slice(start, end)));
    offset = end;
  }
  return [...parts, text.slice(offset)];
}

/** One search result. It is built from text alone, so nothing in a document can become markup here. */
export function hitElement(hit: Results['hits'][number], query: Query, files: DataFiles): HTMLAnchorElement {
  const isProse = ['section', 'index', 'text'].includes(hit.badge);
  const link = create(
    'a',
    'hit',
    create(isProse ? 'span' : 'code', 'hit-title', ...marked(hit.title, query)),
    create('span', 'badge', hit.badge),
    create('span', 'hit-place', [hit.manual, hit.place].filter(Boolean).join(' · ')),
    create('span', 'hit-excerpt', ...marked(hit.excerpt, query)),
  );
  const url = files.url(hit.href);
  if (hit.highlight) url.searchParams.set('highlight', hit.highlight);
  link.href = url.href;
  link.tabIndex = -1;
  return link;
}
