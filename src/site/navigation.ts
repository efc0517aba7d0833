import type { Section } from '../link/targets.js';
import { sectionLabel } from '../render/html/listings.js';
import type { Renderer } from '../render/html/renderer.js';
import type { NavigationItem } from './data.js';
import { plainItem } from './page-parts.js';
import { toHtml } from './stringify.js';

/** A longer list shows only so many entries around the reader, or a site would grow with the square of its pages. */
const MOST_ENTRIES = 120;

/** The sidebar of each of a manual's pages. */
export class Navigation {
  readonly #top: readonly Section[];
  readonly #titlePage: string;
  /** For each page, the sections that start on it or contain one that does, each with its place among its siblings. */
  readonly #leadingTo = new Map<string, Map<Section, number>>();
  readonly #labels = new Map<Section, string>();

  constructor(sections: readonly Section[], titlePage: string) {
    this.#top = sections;
    this.#titlePage = titlePage;
    this.#survey(sections, []);
  }

  /** The parts and chapters, and two levels of sections where they lead to the renderer's page. */
  items(html: Renderer, sections = this.#top, depth = 0): NavigationItem[] {
    const leading = this.#leadingTo.get(html.path) ?? new Map<Section, number>();
    const shown = this.#around(sections, leading);
    const items = shown
      .filter(({ heading }) => depth === 0 || (heading.listed && (heading.number || heading.level < 3)))
      .map((section): NavigationItem => {
        const { heading, address, title, children } = section;
        const isPart = heading.level < 0;
        const unfolds = isPart || (depth < 2 && leading.has(section));
        return {
          href: html.href(address) ?? '',
          title,
          number: heading.number,
          html: this.#label(section, html),
          kind: isPart ? 'part' : 'section',
          current: address.page === html.path && address.id === undefined,
          children: unfolds ? this.items(html, children, isPart ? depth : depth + 1) : [],
        };
      });
    return shown.length < sections.length ? [...items, this.linkToAll(html)] : items;
  }

  #survey(sections: readonly Section[], above: readonly [Section, number][]): void {
    for (const [position, section] of sections.entries()) {
      const chain: [Section, number][] = [...above, [section, position]];
      const leading = this.#leadingTo.get(section.address.page) ?? new Map<Section, number>();
      for (const link of chain) leading.set(...link);
      this.#leadingTo.set(section.address.page, leading);
      this.#survey(section.children, chain);
    }
  }

  #around(sections: readonly Section[], leading: ReadonlyMap<Section, number>): readonly Section[] {
    if (sections.length <= MOST_ENTRIES || sections.at(-2)?.address.page === sections[0]?.address.page)
      return sections;
    const [, position = 0] = [...leading].find(([section, index]) => sections[index] === section) ?? [];
    const start = Math.max(0, Math.min(position - MOST_ENTRIES / 2, sections.length - MOST_ENTRIES));
    return sections.slice(start, start + MOST_ENTRIES);
  }

  #label(section: Section, html: Renderer): string {
    const label = this.#labels.get(section) ?? toHtml(sectionLabel(section, html));
    this.#labels.set(section, label);
    return label;
  }

  linkToAll(html: Renderer): NavigationItem {
    return plainItem(html.href({ page: this.#titlePage }) ?? '', html.context.words.fullContents, 'index');
  }
}
