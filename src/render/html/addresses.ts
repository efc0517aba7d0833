import { posix } from 'node:path';
import type { Address } from '../../base/tree/nodes.js';

export function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}

/** The address from the site's root. */
export function rootHref({ page, id }: Address): string {
  return encodePath(page) + (id === undefined ? '' : `#${id}`);
}

/** The address as seen from a page, so that the site works under any prefix and from `file://`. */
export function relativeHref(from: string, { page, id, site }: Address): string {
  if (site) return (site.startsWith('.') ? '../'.repeat(from.split('/').length - 1) : '') + site + page;
  if (page === from && id !== undefined) return `#${id}`;
  const isNeighbour = !from.includes('/') || posix.dirname(from) === posix.dirname(page);
  const way = isNeighbour
    ? page.slice(from.lastIndexOf('/') + 1)
    : posix.relative(`/${posix.dirname(from)}`, `/${page}`);
  return rootHref({ page: way, id });
}
