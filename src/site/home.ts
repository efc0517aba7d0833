import { encodePath } from '../html/addresses.js';
import { classed, element, textNode } from '../html/hast.js';
import type { SitePage } from './data.js';
import type { PlacedManual } from './manual-pages.js';
import { toHtml } from './stringify.js';

/** The page that lists the manuals of a site that has several. */
export function homePage(title: string, manuals: readonly PlacedManual[]): SitePage {
  const items = manuals.map(({ name, title: manualTitle, description, prefix }) =>
    element('li', {}, [
      element('a', { href: encodePath(`${prefix}index.html`) }, [textNode(manualTitle)]),
      element('p', {}, [textNode(description ?? name)]),
    ]),
  );
  const content = toHtml([element('h1', {}, [textNode(title)]), classed('ul', 'manuals', items)]);
  const nothing = { number: undefined, manual: undefined, previous: undefined, next: undefined };
  return {
    path: 'index.html',
    root: '',
    kind: 'home',
    title,
    content,
    hasMath: false,
    navigation: [],
    ...nothing,
  };
}
