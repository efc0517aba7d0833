import { relativeHref } from '../html/addresses.js';
import { type Content, textNode } from '../html/hast.js';
import { entityIndexContent, generalIndexContent } from '../html/indexes.js';
import { pageContent } from '../html/page.js';
import { type RenderContext, Renderer } from '../html/renderer.js';
import type { Collected } from '../link/collect.js';
import { entityIndexes, generalIndex } from '../link/indexes.js';
import type { Page } from '../link/pages.js';
import type { Manual } from '../manual/read.js';
import { oneLine } from '../tree/walk.js';
import type { NavigationItem, PageLink, SitePage } from './data.js';
import { navigation } from './navigation.js';
import { toHtml } from './stringify.js';

/** A manual with its place in the site. */
export interface PlacedManual extends Manual {
  /** Its folder in the site: empty, or a name and a slash. */
  prefix: string;
  pages: Page[];
  collected: Collected;
}

interface Draft extends Pick<SitePage, 'path' | 'kind' | 'title' | 'number'> {
  render(html: Renderer): Content[];
}

function drafts({ pages, title, prefix, collected }: PlacedManual): Draft[] {
  const text = pages.map((page): Draft => {
    const { path, kind, heading } = page;
    return {
      path,
      kind,
      title: heading ? oneLine(heading.children) : title,
      number: heading?.number,
      render: (html) => pageContent(page, title, html),
    };
  });
  const index = (name: string, heading: string, render: Draft['render']): Draft => ({
    path: `${prefix}${name}.html`,
    kind: 'index',
    title: heading,
    number: undefined,
    render,
  });
  const entities = entityIndexes(collected).map((entries) =>
    index(entries.name, entries.title, (html) => entityIndexContent(entries, html)),
  );
  const items = generalIndex(collected);
  const name = entities.length > 0 ? 'General index' : 'Index';
  const general =
    items.length > 0 ? [index('index-general', name, (html) => generalIndexContent(name, items, html))] : [];
  return [...text, ...entities, ...general];
}

/** Renders a manual's pages, its indexes last. */
export function manualPages(manual: PlacedManual, context: Omit<RenderContext, 'manual'>): SitePage[] {
  const all = drafts(manual);
  return all.map(({ render, ...draft }, position) => {
    const html = new Renderer({ ...context, manual: manual.collected }, draft.path);
    const link = ({ path, title, number }: Draft): PageLink => ({
      href: relativeHref(draft.path, { page: path }),
      title,
      number,
    });
    const indexItem = (index: Draft): NavigationItem => ({
      ...link(index),
      html: toHtml([textNode(index.title)]),
      kind: 'index',
      current: index.path === draft.path,
      children: [],
    });
    const [previous, next] = [all[position - 1], all[position + 1]];
    const content = toHtml(render(html));
    const items = [
      ...navigation(manual.collected.sections, html),
      ...all.filter(({ kind }) => kind === 'index').map(indexItem),
    ];
    return {
      ...draft,
      root: manual.prefix ? '../' : '',
      manual: { ...link(all[0] as Draft), name: manual.name },
      content,
      hasMath: `${content}${JSON.stringify(items)}`.includes('katex-html'),
      navigation: items,
      previous: previous && link(previous),
      next: next && link(next),
    };
  });
}
