import rehypeStringify from 'rehype-stringify';
import { unified } from 'unified';
import type { Content } from '../html/hast.js';

const processor = unified()
  .use(rehypeStringify, { characterReferences: { useNamedReferences: true } })
  .freeze();

export function toHtml(children: Content[]): string {
  return processor.stringify({ type: 'root', children });
}
