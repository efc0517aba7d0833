import { textNode } from '../render/html/hast.js';
import type { BarePage, NavigationItem } from './data.js';
import { toHtml } from './stringify.js';

/** Whether it is the look-up page or the 404 page, which no contents list and no search engine should. */
export function isServicePage({ kind }: Pick<BarePage, 'kind'>): boolean {
  return kind === 'find' || kind === 'missing';
}

/** Whether the HTML needs KaTeX's style sheet. */
export function hasFormula(html: string): boolean {
  return html.includes('katex-html');
}

/** An item of the sidebar whose title is plain text. */
export function plainItem(href: string, title: string, kind: NavigationItem['kind']): NavigationItem {
  return {
    href,
    title,
    number: undefined,
    html: toHtml([textNode(title)]),
    kind,
    current: false,
    children: [],
  };
}
