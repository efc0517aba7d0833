import { DEFAULT_LANGUAGE, fill, wordsIn } from '../base/words/words.js';
import { entityIndexes, kindLabel, otherEntities } from '../link/indexes.js';
import { outranks } from '../link/standing.js';
import { rootHref } from '../render/html/addresses.js';
import { type Content, classed, element, joined, textNode } from '../render/html/hast.js';
import { entityIndexContent, type IndexRow } from '../render/html/indexes.js';
import type { BarePage, NavigationItem, Wording } from './data.js';
import { byChapter, chapterId, homeContent } from './home-page.js';
import type { SiteOptions } from './options.js';
import { hasFormula, plainItem } from './page-parts.js';
import { entriesByName, type SiteEntity } from './places.js';
import { toHtml } from './stringify.js';
import type { ManualSummary } from './summary.js';

// The pages that belong to no one manual.

/** A row of a joint index, with the lesser entries of its name that it stands for. */
type Listed = SiteEntity & { lesser: SiteEntity[] };

const asContent = (text: string): Content[] => (text ? [textNode(text)] : []);

/** These pages are in the configured language, or else in the one that all the manuals share. */
export function siteWording(options: SiteOptions, manuals: readonly ManualSummary[]): Wording {
  const [first, ...others] = new Set(manuals.map(({ language }) => language));
  const language = options.language ?? (others.length === 0 ? first : undefined) ?? DEFAULT_LANGUAGE;
  return { language, words: wordsIn(language, options.words) };
}

export function plainPage(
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
    signature: entity.signature ? [classed('code', 'formal', asContent(entity.signature))] : [],
    places: joined(
      [entity, ...entity.lesser].map(({ address, manual }) => [
        element('a', { href: rootHref(address), title: manual.title }, asContent(manual.name)),
      ]),
      ', ',
    ),
    gist: asContent(entity.gist),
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

/** Each full entry has a row. One that another outranks is only a further place in the best one's row. */
function listedEntities(manuals: readonly ManualSummary[]): Listed[] {
  const entries = entriesByName(manuals).flatMap(([best, ...others]): Listed[] => {
    if (!best) return [];
    const isLesser = (other: SiteEntity): boolean =>
      outranks(best.standing, other.standing) && (!other.logic || !best.logic || other.logic === best.logic);
    const equals = others.filter((other) => !isLesser(other));
    return [
      { ...best, lesser: others.filter((other) => isLesser(other) && other.manual !== best.manual) },
      ...equals.map((other) => ({ ...other, lesser: [] })),
    ];
  });
  const tools = manuals.flatMap((manual) =>
    manual.entities
      .filter(({ isDeclaredInCode }) => isDeclaredInCode)
      .map((tool) => ({ ...tool, manual, lesser: [] })),
  );
  return [...entries, ...tools];
}

/** The author's text for the home page. */
export interface Introduction {
  description: string | undefined;
  /** It may link to these further pages. */
  render(indexes: readonly string[]): Content[];
}

/** The home page and the joint indexes of a site with several manuals. */
export function sitePages(
  title: string,
  manuals: readonly ManualSummary[],
  wording: Wording,
  introduction?: Introduction,
): BarePage[] {
  const { words } = wording;
  const entities = listedEntities(manuals);
  const others = otherEntities(entities);
  const groups = byChapter(manuals);
  const indexes = [
    ...entityIndexes(entities, words).map((index) =>
      indexPage(index.name, index.title, index.targets, false, wording),
    ),
    ...(others.length > 0
      ? [indexPage('index-general', words.indexOfOtherNames, others, true, wording)]
      : []),
  ];
  const opening = introduction?.render(indexes.map(({ path }) => path)) ?? [];
  const home = plainPage('index.html', 'home', title, homeContent(title, opening, groups, wording), wording);
  const description = introduction?.description ?? title;
  const pages = [{ ...home, description, hasMath: hasFormula(home.content) }, ...indexes];
  const chapters = groups.length > 1 ? groups.flatMap(({ chapter }) => chapter ?? []) : [];
  const item = (page: BarePage, current: boolean): NavigationItem => {
    if (page.kind !== 'home') return { ...plainItem(page.path, page.title, 'index'), current };
    const children = chapters.map((chapter) =>
      plainItem(`${current ? '' : page.path}#${chapterId(chapter)}`, chapter.name, 'section'),
    );
    return { ...plainItem(page.path, words.allManuals, 'section'), current, children };
  };
  return pages.map((page) => ({
    ...page,
    home: { href: 'index.html', title, number: undefined },
    navigation: pages.length + chapters.length > 1 ? pages.map((other) => item(other, other === page)) : [],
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
    const back = element('a', { href: home.href }, asContent(title));
    const content = [
      element('h1', {}, asContent(heading)),
      classed('p', 'message', asContent(message)),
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
