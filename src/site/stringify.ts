import type { Root } from 'hast';
import rehypeStringify from 'rehype-stringify';
import { type PluggableList, unified } from 'unified';
import { type Content, unshared } from '../render/html/hast.js';

// Raw nodes come only from the user's own plugins and from what this processor has written, never from a document.
const processor = unified()
  .use(rehypeStringify, { allowDangerousHtml: true, characterReferences: { useNamedReferences: true } })
  .freeze();

export function toHtml(children: Content[]): string {
  return processor.stringify({ type: 'root', children });
}

export type PageTransform = (content: Content[], path: string) => Promise<Content[]>;

/** The hast of a long chapter takes hundreds of megabytes, so it is held whole only for a transform. */
export async function pageHtml(
  blocks: Iterable<Content>,
  path: string,
  transform: PageTransform | undefined,
): Promise<string> {
  if (transform) return toHtml(await transform([...blocks], path));
  return Array.from(blocks, (block) => toHtml([block])).join('');
}

/** Runs the user's rehype plugins, if there are any, on a page's content. The file that they get has the page's path. */
export function pageTransform(plugins: PluggableList = []): PageTransform | undefined {
  if (plugins.length === 0) return undefined;
  const transformer = unified().use(plugins).freeze();
  return async (content, path) => {
    const root: Root = { type: 'root', children: unshared(content) };
    return ((await transformer.run(root, { path })) as Root).children as Content[];
  };
}
