import { kindName } from '../../base/words/words.js';
import type { DeclarationIndex } from '../../link/declaration-index.js';
import { NO_INITIAL } from '../../link/indexes.js';
import { withSubscripts } from './declaration-previews.js';
import { type Content, classed, element, joined, textNode } from './hast.js';
import { filterField } from './indexes.js';
import type { Renderer } from './renderer.js';

/** One page of the index of declarations. Its row of letters leads to all the pages. */
export function declarationIndexContent(title: string, index: DeclarationIndex, html: Renderer): Content[] {
  const { words } = html.context;
  const label = (initial: string): Content => textNode(initial === NO_INITIAL ? words.symbols : initial);
  const letters = index.groups.map(({ initial, page }) => [
    element('a', { href: html.href({ page, id: `letter-${initial}` }) }, [label(initial)]),
  ]);
  const sections = index.groups
    .filter(({ page }) => page === html.path)
    .map(({ initial, rows }) => {
      const items = rows.map(({ base, qualifier, kind, address }) =>
        element('li', {}, [
          element('a', { href: html.href(address) }, withSubscripts(base)),
          ...withSubscripts(` ${kindName(kind, words)} · ${qualifier}`),
        ]),
      );
      return classed('section', 'index-group', [
        element('h2', { id: `letter-${initial}` }, [label(initial)]),
        classed('ul', 'declaration-index', items),
      ]);
    });
  return [
    element('h1', {}, [textNode(title)]),
    filterField(words.filterIndex),
    element('nav', { className: ['letters'], ariaLabel: words.initialLetters }, joined(letters, ' ')),
    ...sections,
  ];
}
