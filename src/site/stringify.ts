import type { Root } from 'hast';
import rehypeStringify from 'rehype-stringify';
import { type PluggableList, unified } from 'unified';
import { type Content, unshared } from '../render/html/hast.js';

// Raw nodes come only from the user's own plugins, never from a document.
const processor = unified()
  .use(rehypeStringify, { allowDangerousHtml: true, characterReferences: { useNamedReferences: true } })
  .freeze();

export function toHtml(children: Content[]): string {
  return processor.stringify({ type: 'root', children });
}

export type PageTransform = (content: Content[], path: string) => Promise<Content[]>;

/** Runs the user's rehype plugins on a page's content. The file that they get has the page's path. */
export function pageTransform(plugins: PluggableList = []): PageTransform {
  if (plugins.length === 0) return async (content) => content;
  const transformer = unified().use(plugins).freeze();
  return async (content, path) => {
    const root: Root = { type: 'root', children: unshared(content) };
    return ((await transformer.run(root, { path })) as Root).children as Content[];
  };
}
