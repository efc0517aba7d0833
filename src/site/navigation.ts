import { sectionLabel } from '../html/listings.js';
import type { Renderer } from '../html/renderer.js';
import type { Section } from '../link/targets.js';
import type { NavigationItem } from './data.js';
import { toHtml } from './stringify.js';

function reaches(section: Section, path: string): boolean {
  return section.address.page === path || section.children.some((child) => reaches(child, path));
}

/** The manual's parts and chapters, and two levels of sections where they lead to the renderer's page. */
export function navigation(sections: readonly Section[], html: Renderer, depth = 0): NavigationItem[] {
  return sections
    .filter(({ heading }) => depth === 0 || (heading.listed && (heading.number || heading.level < 3)))
    .map((section) => {
      const { heading, address, title } = section;
      const isPart = heading.level < 0;
      const unfolds = isPart || (depth < 2 && reaches(section, html.path));
      return {
        href: html.href(address) ?? '',
        title,
        number: heading.number,
        html: toHtml(sectionLabel(section, html)),
        kind: isPart ? 'part' : 'section',
        current: address.page === html.path && address.id === undefined,
        children: unfolds ? navigation(section.children, html, isPart ? depth : depth + 1) : [],
      };
    });
}
