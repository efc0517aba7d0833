import type { Element, ElementContent, Literal, Properties } from 'hast';
import type { Words } from '../../base/words/words.js';

/** Finished HTML, which rehype-stringify passes on as it is. */
export interface Raw extends Literal {
  type: 'raw';
}

declare module 'hast' {
  interface ElementContentMap {
    finished: Raw;
  }
  interface RootContentMap {
    finished: Raw;
  }
}

export type Content = ElementContent;

export function element(tagName: string, properties: Properties = {}, children: Content[] = []): Element {
  return { type: 'element', tagName, properties, children };
}

export function classed(tagName: string, classes: string, children: Content[] = []): Element {
  return element(tagName, { className: classes.split(' ') }, children);
}

export function textNode(value: string): Content {
  return { type: 'text', value };
}

const BLOCK_TAGS = new Set(
  'div table pre figure ul ol dl p hr details aside section h1 h2 h3 h4 h5 h6'.split(' '),
);

export function holdsBlocks(children: readonly Content[]): boolean {
  return children.some(
    (child) =>
      child.type === 'element' &&
      (BLOCK_TAGS.has(child.tagName) || (child.tagName === 'a' && holdsBlocks(child.children))),
  );
}

/** TeX can put a table inside a word; HTML cannot, so such an element becomes a `div` that looks the same. */
export function phrase(tagName: string, properties: Properties, children: Content[]): Element {
  if (!holdsBlocks(children)) return element(tagName, properties, children);
  const classes = Array.isArray(properties.className) ? properties.className : [];
  return element('div', { ...properties, className: [...classes, 'phrase', `as-${tagName}`] }, children);
}

export function anchor(id: string | undefined): Content[] {
  return id === undefined ? [] : [element('span', { id, className: ['anchor'] })];
}

/** A link to the thing itself. The style sheet draws its sign, so that it is no part of the text. */
export function permalink(id: string | undefined, words: Words): Content[] {
  if (id === undefined) return [];
  return [element('a', { className: ['permalink'], href: `#${id}`, ariaLabel: words.permalink })];
}

/** The groups with the separator between them. */
export function joined(groups: readonly Content[][], separator: string): Content[] {
  return groups.flatMap((group, index) => (index > 0 ? [textNode(separator), ...group] : group));
}

export function percent(share: number): string {
  return `${Number((share * 100).toFixed(1))}%`;
}

/** A copy that plugins may change: repeated formulas share their nodes. */
export function unshared(content: readonly Content[]): Content[] {
  return JSON.parse(JSON.stringify(content));
}
