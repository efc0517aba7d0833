import type { Location } from '../base/source/source-file.js';
import type { Node } from '../base/tree/nodes.js';
import { oneLine } from '../base/tree/walk.js';
import { fill } from '../base/words/words.js';
import { relativeHref } from '../render/html/addresses.js';
import type { Content } from '../render/html/hast.js';
import { pageContent } from '../render/html/page.js';
import { type RenderContext, Renderer } from '../render/html/renderer.js';
import type { BarePage, NavigationItem, PageLink } from './data.js';
import { indexDrafts } from './index-pages.js';
import type { PlacedManual } from './manual-pipeline.js';
import { Navigation } from './navigation.js';
import { hasFormula, plainItem } from './page-parts.js';
import { shortened } from './shortened.js';
import { type PageTransform, pageHtml } from './stringify.js';

export interface Draft extends Pick<BarePage, 'path' | 'kind' | 'title' | 'number' | 'description'> {
  at?: Location | undefined;
  render(html: Renderer): Iterable<Content>;
}

export interface PageSetting {
  context: RenderContext;
  /** The site's title, where it has several manuals. */
  homeTitle: string | undefined;
  transform: PageTransform | undefined;
  sourceLink(at: Location): BarePage['source'];
}

/** The first paragraph or abstract that is long enough to say something. */
function openingText(nodes: readonly Node[]): string | undefined {
  for (const node of nodes) {
    const within =
      node.type === 'division' && node.role === 'landing' ? openingText(node.children) : undefined;
    if (within) return within;
    const isProse = node.type === 'paragraph' || (node.type === 'division' && node.role === 'abstract');
    const prose = isProse ? oneLine(node.children) : '';
    if (prose.length > 40) return prose;
  }
  return undefined;
}

function textDrafts({ pages, title, description, pageDescriptions, landing, words }: PlacedManual): Draft[] {
  return pages.map((page): Draft => {
    const { path, kind, heading } = page;
    const fallback = heading
      ? fill(words.partOfManual, { part: oneLine(heading.children), manual: title })
      : (description ?? title);
    return {
      path,
      kind,
      title: heading ? oneLine(heading.children) : title,
      number: heading?.number,
      description:
        (heading && pageDescriptions.get(heading.at.file.path)) ??
        (kind === 'title' ? landing?.description : undefined) ??
        shortened(openingText(page.nodes) ?? fallback, 160),
      at: heading?.at,
      render: (html) => pageContent(page, title, html),
    };
  });
}

function fileDrafts({ filePages, title, words }: PlacedManual): Draft[] {
  return filePages.map((page) => {
    const name = oneLine(page.nodes.slice(0, 1));
    const description = fill(words.partOfManual, { part: name, manual: title });
    return {
      path: page.path,
      kind: 'file',
      title: name,
      number: undefined,
      description,
      render: (html) => pageContent(page, title, html),
    };
  });
}

/** The paths of a manual's pages, its indexes among them. */
export function pagePaths(manual: PlacedManual): string[] {
  return [...textDrafts(manual), ...indexDrafts(manual), ...fileDrafts(manual)].map(({ path }) => path);
}

/** Renders a manual's pages, its indexes last: all of them, or those with these paths. */
export async function* manualPages(
  manual: PlacedManual,
  { context, homeTitle, sourceLink, transform }: PageSetting,
  paths?: readonly string[],
): AsyncGenerator<BarePage> {
  const indexes = indexDrafts(manual);
  /** The pages of loaded files lie outside the order of reading. */
  const inOrder = [...textDrafts(manual), ...indexes];
  const all = [...inOrder, ...fileDrafts(manual)];
  const navigation = new Navigation(manual.collected.sections, all[0]?.path ?? '');
  for (const [position, { render, at, ...draft }] of all.entries()) {
    if (paths && !paths.includes(draft.path)) continue;
    const html = new Renderer(context, draft.path);
    const link = ({ path, title, number }: Draft): PageLink => ({
      href: relativeHref(draft.path, { page: path }),
      title,
      number,
    });
    const indexItem = (index: Draft): NavigationItem => ({
      ...plainItem(link(index).href, index.title, 'index'),
      current: index.path === draft.path,
    });
    const [previous, next] = draft.kind === 'file' ? [] : [inOrder[position - 1], inOrder[position + 1]];
    const content = await pageHtml(render(html), draft.path, transform);
    // A session may load hundreds of files, and none has a place in the contents.
    const contents = draft.kind === 'file' ? [navigation.linkToAll(html)] : navigation.items(html);
    const items = [...contents, ...indexes.map(indexItem)];
    yield {
      ...draft,
      root: manual.prefix ? '../' : '',
      manual: { ...link(all[0] as Draft), name: manual.name, folder: manual.prefix },
      home:
        homeTitle === undefined ? undefined : { href: '../index.html', title: homeTitle, number: undefined },
      language: manual.language,
      words: context.words,
      canonical: undefined,
      source: at && sourceLink(at),
      content,
      hasMath: [content, JSON.stringify(items)].some(hasFormula),
      navigation: items,
      previous: previous && link(previous),
      next: next && link(next),
    };
  }
}
