import type { Location } from '../base/source/source-file.js';
import type { Node } from '../base/tree/nodes.js';
import { oneLine } from '../base/tree/walk.js';
import { fill, type Words } from '../base/words/words.js';
import type { Collected } from '../link/collected.js';
import { firstSentence } from '../link/descriptions.js';
import { entityIndexes, generalIndex } from '../link/indexes.js';
import type { Page } from '../link/pages.js';
import type { Target } from '../link/targets.js';
import { relativeHref } from '../render/html/addresses.js';
import { type Content, textNode } from '../render/html/hast.js';
import {
  entityIndexContent,
  generalIndexContent,
  type IndexRow,
  placeLinks,
} from '../render/html/indexes.js';
import { pageContent } from '../render/html/page.js';
import { type RenderContext, Renderer } from '../render/html/renderer.js';
import type { Manual } from '../typeset/manual/read.js';
import type { BarePage, NavigationItem, PageLink } from './data.js';
import { Navigation } from './navigation.js';
import { type PageTransform, toHtml } from './stringify.js';
import { shortened } from './summary.js';

/** A manual with its place in the site. */
export interface PlacedManual extends Manual {
  /** Its folder in the site: empty, or a name and a slash. */
  prefix: string;
  pages: Page[];
  collected: Collected;
  language: string;
}

interface Draft extends Pick<BarePage, 'path' | 'kind' | 'title' | 'number' | 'description'> {
  at?: Location | undefined;
  render(html: Renderer): Content[];
}

export interface PageSetting {
  context: Omit<RenderContext, 'manual'>;
  /** The site's title, where it has several manuals. */
  homeTitle: string | undefined;
  transform: PageTransform;
  sourceLink(at: Location): BarePage['source'];
}

/** The first paragraph or abstract that is long enough to say something. */
function openingText(nodes: readonly Node[]): string | undefined {
  for (const node of nodes) {
    const isProse = node.type === 'paragraph' || (node.type === 'division' && node.role === 'abstract');
    const prose = isProse ? oneLine(node.children) : '';
    if (prose.length > 40) return prose;
  }
  return undefined;
}

function indexRow(target: Target, html: Renderer): IndexRow {
  const quoted = (nodes: readonly Node[]): Content[] => html.withoutLinks(() => html.copy(nodes));
  return {
    name: target.name,
    href: html.href(target.address),
    badge: target.logic,
    signature: quoted(target.signature ?? []),
    places: placeLinks([{ ...target, main: true }, ...target.references], html),
    gist: quoted(firstSentence(target)),
  };
}

function drafts(
  { pages, title, description, pageDescriptions, prefix, collected }: PlacedManual,
  words: Words,
): Draft[] {
  const text = pages.map((page): Draft => {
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
        shortened(openingText(page.nodes) ?? fallback, 160),
      at: heading?.at,
      render: (html) => pageContent(page, title, html),
    };
  });
  const index = (name: string, heading: string, render: Draft['render']): Draft => ({
    path: `${prefix}${name}.html`,
    kind: 'index',
    title: heading,
    number: undefined,
    description: fill(words.indexOfManual, { index: heading, manual: title }),
    render,
  });
  const entities = entityIndexes(collected.targets.all, words).map(({ name, title: heading, targets }) =>
    index(name, heading, (html) =>
      entityIndexContent(
        heading,
        targets.map((target) => indexRow(target, html)),
        words,
      ),
    ),
  );
  const items = generalIndex(collected, words);
  const name = entities.length > 0 ? words.generalIndex : words.index;
  const general =
    items.length > 0 ? [index('index-general', name, (html) => generalIndexContent(name, items, html))] : [];
  return [...text, ...entities, ...general];
}

/** The paths of a manual's pages, its indexes among them. */
export function pagePaths(manual: PlacedManual, words: Words): string[] {
  return drafts(manual, words).map(({ path }) => path);
}

/** Renders a manual's pages, its indexes last: all of them, or those with these paths. */
export async function* manualPages(
  manual: PlacedManual,
  { context, homeTitle, sourceLink, transform }: PageSetting,
  paths?: readonly string[],
): AsyncGenerator<BarePage> {
  const all = drafts(manual, context.words);
  const indexes = all.filter(({ kind }) => kind === 'index');
  const navigation = new Navigation(manual.collected.sections, all[0]?.path ?? '');
  for (const [position, { render, at, ...draft }] of all.entries()) {
    if (paths && !paths.includes(draft.path)) continue;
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
    const content = toHtml(await transform(render(html), draft.path));
    const items = [...navigation.items(html), ...indexes.map(indexItem)];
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
      hasMath: [content, JSON.stringify(items)].some((markup) => markup.includes('katex-html')),
      navigation: items,
      previous: previous && link(previous),
      next: next && link(next),
    };
  }
}
