import { DEFAULT_LANGUAGE, fill, wordsIn } from '../base/words/words.js';
import { entityIndexes, kindLabel, otherEntities } from '../link/indexes.js';
import { encodePath, rootHref } from '../render/html/addresses.js';
import { type Content, classed, element, textNode } from '../render/html/hast.js';
import { entityIndexContent, filterField, type IndexRow } from '../render/html/indexes.js';
import type { BarePage, NavigationItem } from './data.js';
import type { SiteOptions } from './options.js';
import { toHtml } from './stringify.js';
import type { EntitySummary, ManualSummary } from './summary.js';

// The pages that belong to no one manual.

type Listed = EntitySummary & { manual: ManualSummary };

/** More than these get a filter on the home page. */
const FEW_MANUALS = 20;

const textOf = (text: string): Content[] => (text ? [textNode(text)] : []);

export type Wording = Pick<BarePage, 'language' | 'words'>;

/** These pages are in the configured language, or else in the one that all the manuals share. */
export function siteWording(options: SiteOptions, manuals: readonly ManualSummary[]): Wording {
  const [first, ...others] = new Set(manuals.map(({ language }) => language));
  const language = options.language ?? (others.length === 0 ? first : undefined) ?? DEFAULT_LANGUAGE;
  return { language, words: wordsIn(language, options.words) };
}

function plainPage(
  path: string,
  kind: BarePage['kind'],
  title: string,
  content: Content[],
  wording: Wording,
): BarePage {
  return {
    ...wording,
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

function homePage(title: string, manuals: readonly ManualSummary[], wording: Wording): BarePage {
  const items = manuals.map(({ name, title: manualTitle, description, prefix }) =>
    element('li', {}, [
      element('a', { href: encodePath(`${prefix}index.html`) }, textOf(manualTitle)),
      element('p', {}, textOf(description ?? name)),
    ]),
  );
  return plainPage(
    'index.html',
    'home',
    title,
    [
      element('h1', {}, textOf(title)),
      ...(manuals.length > FEW_MANUALS ? [filterField(wording.words.filterManuals)] : []),
      classed('div', 'index-group', [classed('ul', 'manuals', items)]),
    ],
    wording,
  );
}

function indexPage(
  name: string,
  title: string,
  entities: readonly Listed[],
  showsKind: boolean,
  wording: Wording,
): BarePage {
  const row = (entity: Listed): IndexRow => ({
    name: entity.name,
    href: rootHref(entity.address),
    badge: showsKind ? kindLabel(entity, wording.words) : entity.logic,
    signature: entity.signature ? [classed('code', 'formal', textOf(entity.signature))] : [],
    places: [
      element(
        'a',
        { href: rootHref(entity.address), title: entity.manual.title },
        textOf(entity.manual.name),
      ),
    ],
    gist: textOf(entity.gist),
    isDeclaredInCode: entity.isDeclaredInCode,
  });
  return plainPage(
    `${name}.html`,
    'index',
    title,
    entityIndexContent(title, entities.map(row), wording.words),
    wording,
  );
}

/** The home page and the joint indexes of a site with several manuals. */
export function sitePages(title: string, manuals: readonly ManualSummary[], wording: Wording): BarePage[] {
  const { words } = wording;
  const entities = manuals.flatMap((manual) => manual.entities.map((entity) => ({ ...entity, manual })));
  const others = otherEntities(entities);
  const pages = [
    homePage(title, manuals, wording),
    ...entityIndexes(entities, words).map((index) =>
      indexPage(index.name, index.title, index.targets, false, wording),
    ),
    ...(others.length > 0
      ? [indexPage('index-general', words.indexOfOtherNames, others, true, wording)]
      : []),
  ];
  const item = (page: BarePage, current: boolean): NavigationItem => {
    const label = page.kind === 'home' ? words.allManuals : page.title;
    const kind = page.kind === 'home' ? 'section' : 'index';
    return {
      href: page.path,
      title: label,
      number: undefined,
      html: toHtml(textOf(label)),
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
export function servicePages(title: string, siteRoot: string | undefined, wording: Wording): BarePage[] {
  const { words } = wording;
  const page = (
    path: string,
    kind: BarePage['kind'],
    heading: string,
    message: string,
    root = '',
  ): BarePage => {
    const home = { href: `${root}index.html`, title, number: undefined };
    const back = element('a', { href: home.href }, textOf(title));
    const content = [
      element('h1', {}, textOf(heading)),
      classed('p', 'message', textOf(message)),
      element('p', {}, [textNode(`${words.goTo} `), back, textNode('.')]),
    ];
    return { ...plainPage(path, kind, heading, content, wording), root, home };
  };
  return [
    page(
      'find.html',
      'find',
      words.lookUpName,
      fill(words.lookUpHelp, { address: 'find.html?kind=command&name=apply' }),
    ),
    page('404.html', 'missing', words.notFound, words.notFoundHelp, siteRoot),
  ];
}
