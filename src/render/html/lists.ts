import type { Node } from '../../base/tree/nodes.js';
import { isAnchor, plainText, text } from '../../base/tree/walk.js';
import { classed, element, permalink, phrase } from './hast.js';
import type { Handlers } from './renderer.js';

/** The item's blocks, with its label at the start of the first paragraph, as LaTeX sets it. */
export function withLabelRunIn(children: readonly Node[]): readonly Node[] {
  const [label, ...blocks] = children;
  if (label?.type !== 'itemLabel') return children;
  const index = blocks.findIndex((node) => !isAnchor(node));
  const first = blocks[index];
  if (first?.type !== 'paragraph') return [{ type: 'paragraph', children: [label] }, ...blocks];
  return blocks.with(index, { ...first, children: [label, text(' '), ...first.children] });
}

const BULLET = /^[•∙·◦–]$/;

export const LIST_HANDLERS = {
  list: ({ kind, children }, html) => classed(kind === 'enumerate' ? 'ol' : 'ul', kind, html.all(children)),
  listItem(item, html) {
    const id = html.id(item.id);
    const className = item.children[0]?.type === 'itemLabel' ? ['labelled'] : undefined;
    const dataAbout = html.about(html.context.manual.subjects.get(item));
    return element('li', { id, className, dataAbout }, [
      ...html.all(withLabelRunIn(item.children)),
      ...permalink(id, html.context.words),
    ]);
  },
  itemLabel({ children }, html) {
    const className = BULLET.test(plainText(children)) ? ['item-label', 'bullet'] : ['item-label'];
    return phrase('span', { className }, html.all(children));
  },
} satisfies Partial<Handlers>;
