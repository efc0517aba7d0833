import { entityIndexes, kindLabel, otherEntities } from '../link/indexes.js';
import { encodePath, rootHref } from '../render/html/addresses.js';
import { type Content, classed, element, textNode } from '../render/html/hast.js';
import { entityIndexContent, filterField, type IndexRow } from '../render/html/indexes.js';
import type { NavigationItem, SitePage } from './data.js';
import { toHtml } from './stringify.js';
import type { EntitySummary, ManualSummary } from './summary.js';

// The pages that belong to no one manual.

type Listed = EntitySummary & { manual: ManualSummary };

/** More than these get a filter on the home page. */
const FEW_MANUALS = 20;

const words = (text: string): Content[] => (text ? [textNode(text)] : []);

function plainPage(path: string, kind: SitePage['kind'], title: string, content: Content[]): SitePage {
  return {
    path,
    root: '',
    kind,
    title,
    number: undefined,
    description: title,
    canonical: undefined,
    source: undefined,
    home: undefined,
    manual: undefined,
    content: toHtml(content),
    hasMath: false,
    navigation: [],
    previous: undefined,
    next: undefined,
  };
}

function homePage(title: string, manuals: readonly ManualSummary[]): SitePage {
  const items = manuals.map(({ name, title: manualTitle, description, prefix }) =>
    element('li', {}, [
      element('a', { href: encodePath(`${prefix}index.html`) }, words(manualTitle)),
      element('p', {}, words(description ?? name)),
    ]),
  );
  return plainPage('index.html', 'home', title, [
    element('h1', {}, words(title)),
    ...(manuals.length > FEW_MANUALS ? [filterField('Filter the manuals')] : []),
    classed('div', 'index-group', [classed('ul', 'manuals', items)]),
  ]);
}

function indexPage(name: string, title: string, entities: readonly Listed[], showsKind: boolean): SitePage {
  const row = (entity: Listed): IndexRow => ({
    name: entity.name,
    href: rootHref(entity.address),
    badge: showsKind ? kindLabel(entity) : entity.logic,
    signature: entity.signature ? [classed('code', 'formal', words(entity.signature))] : [],
    places: [
      element('a', { href: rootHref(entity.address), title: entity.manual.title }, words(entity.manual.name)),
    ],
    gist: words(entity.gist),
  });
  return plainPage(`${name}.html`, 'index', title, entityIndexContent(title, entities.map(row)));
}

/** The home page and the joint indexes of a site with several manuals. */
export function sitePages(title: string, manuals: readonly ManualSummary[]): SitePage[] {
  const entities = manuals.flatMap((manual) => manual.entities.map((entity) => ({ ...entity, manual })));
  const others = otherEntities(entities);
  const pages = [
    homePage(title, manuals),
    ...entityIndexes(entities).map((index) => indexPage(index.name, index.title, index.targets, false)),
    ...(others.length > 0 ? [indexPage('index-general', 'Index of other names', others, true)] : []),
  ];
  const item = (page: SitePage, current: boolean): NavigationItem => {
    const label = page.kind === 'home' ? 'All manuals' : page.title;
    const kind = page.kind === 'home' ? 'section' : 'index';
    return {
      href: page.path,
      title: label,
      number: undefined,
      html: toHtml(words(label)),
      kind,
      current,
      children: [],
    };
  };
  return pages.map((page) => ({
    ...page,
    home: { href: 'index.html', title, number: undefined },
    navigation: pages.length > 1 ? pages.map((other) => item(other, other === page)) : [],
  }));
}

/** The look-up page and the 404 page. A host serves the latter at any depth, so its links start with `siteRoot`. */
export function servicePages(title: string, siteRoot: string | undefined): SitePage[] {
  const page = (
    path: string,
    kind: SitePage['kind'],
    heading: string,
    message: string,
    root = '',
  ): SitePage => {
    const home = { href: `${root}index.html`, title, number: undefined };
    const back = element('a', { href: home.href }, words(title));
    const content = [
      element('h1', {}, words(heading)),
      classed('p', 'message', words(message)),
      element('p', {}, [textNode('Go to '), back, textNode('.')]),
    ];
    return { ...plainPage(path, kind, heading, content), root, home };
  };
  return [
    page(
      'find.html',
      'find',
      'Look up a name',
      'With JavaScript, find.html?kind=command&name=apply leads to that entry.',
    ),
    page(
      '404.html',
      'missing',
      'Page not found',
      'There is no page at this address. It may have been renamed.',
      siteRoot,
    ),
  ];
}
