import type { Properties } from 'hast';
import type { Words } from '../base/words/words.js';
import { type Content, element, textNode } from '../render/html/hast.js';
import type { BarePage } from './data.js';
import { isServicePage } from './page-parts.js';
import { toHtml } from './stringify.js';

// The markup that every layout needs, whether it is isadoc's or an author's.

export interface HeadSettings {
  /** As seen from the page. */
  favicon: string | undefined;
  /** A whole web address, since other sites fetch it. */
  socialImage: string | undefined;
  /** The author's further tags. */
  tags: Content[];
}

const DEFAULT_FAVICON = `data:image/svg+xml,${encodeURIComponent(
  "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'><rect width='16' height='16' rx='3' fill='#19548f'/><path d='M5 3v10M5 8h7' stroke='#fff' stroke-width='2'/></svg>",
)}`;

/** What search engines and the previews of chat programs read. */
function descriptionTags(page: BarePage, image: string | undefined): Content[] {
  const tags: Properties[] = [
    { name: 'description', content: page.description },
    { name: 'robots', content: isServicePage(page) ? 'noindex' : undefined },
    { property: 'og:type', content: page.kind === 'home' || page.kind === 'title' ? 'website' : 'article' },
    { property: 'og:title', content: page.title },
    { property: 'og:description', content: page.description },
    { property: 'og:site_name', content: (page.manual ?? page.home)?.title },
    { property: 'og:url', content: page.canonical },
    { property: 'og:image', content: image },
    { name: 'twitter:card', content: image ? 'summary_large_image' : 'summary' },
  ];
  return tags.filter(({ content }) => content).map((properties) => element('meta', properties));
}

/** An author's tag takes the place of isadoc's tag with the same key. */
function keyOf(tag: Content): unknown {
  return tag.type === 'element' && tag.tagName === 'meta' && (tag.properties.name ?? tag.properties.property);
}

/** All of a page's `<head>` but its `<title>`. */
export function pageHead(page: BarePage, { favicon, socialImage, tags }: HeadSettings): string {
  const assets = `${page.root}assets/`;
  const link = (rel: string, href: string): Content => element('link', { rel: [rel], href });
  const standard = [
    element('meta', { charSet: 'utf-8' }),
    element('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    ...descriptionTags(page, socialImage),
    ...(page.canonical ? [link('canonical', page.canonical)] : []),
    link('icon', favicon ?? DEFAULT_FAVICON),
    ...(page.hasMath ? [link('stylesheet', `${assets}katex/katex.css`)] : []),
    link('stylesheet', `${assets}isadoc.css`),
    element('script', { src: `${assets}start.js` }),
    element('script', {
      src: `${assets}isadoc.js`,
      defer: true,
      dataKind: page.kind,
      dataFolder: page.manual?.folder,
    }),
  ];
  const replaced = new Set(tags.map(keyOf).filter(Boolean));
  const all = [...standard.filter((tag) => !replaced.has(keyOf(tag))), ...tags];
  return toHtml(all.flatMap((tag, index) => (index > 0 ? [textNode('\n'), tag] : tag)));
}

const MAGNIFIER = 'M13 13l4.5 4.5M14.5 8.5a6 6 0 1 1-12 0 6 6 0 0 1 12 0';

/** The search field, with the panel for its results. */
export function searchBox(words: Words): string {
  const field = element('input', {
    id: 'search',
    type: 'search',
    placeholder: words.search,
    ariaLabel: words.search,
    ariaKeyShortcuts: '/ Control+K',
    role: 'combobox',
    ariaAutoComplete: 'list',
    ariaExpanded: 'false',
    ariaControls: ['search-results'],
    autoComplete: ['off'],
    autoCapitalize: 'off',
    spellCheck: 'false',
  });
  return toHtml([
    element('div', { className: ['search', 'needs-script'], role: 'search' }, [
      element('svg', { className: ['icon'], viewBox: '0 0 20 20', ariaHidden: 'true' }, [
        element('path', { d: MAGNIFIER }),
      ]),
      field,
      element('kbd', { ariaHidden: 'true' }, [textNode('/')]),
      element('div', { className: ['search-panel'], hidden: true }, [
        element('div', { id: 'search-results', role: 'listbox', ariaLabel: words.searchResults }),
        element('p', { className: ['search-status'], role: 'status' }),
      ]),
    ]),
  ]);
}
