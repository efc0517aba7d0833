import { classed, element, textNode } from './hast.js';
import type { Handlers } from './renderer.js';

export const VALUE_HANDLERS = {
  proverValue({ antiquotation, children }, html) {
    const title = 'Only Isabelle can work out this value';
    const name = classed('span', 'unevaluated-name', [textNode(antiquotation)]);
    const asked = children.length > 0 ? [textNode(' '), ...html.all(children)] : [];
    return element('span', { className: ['unevaluated'], dataUnevaluated: '', title }, [name, ...asked]);
  },
} satisfies Partial<Handlers>;
