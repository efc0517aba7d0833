import { classed, element, textNode } from './hast.js';
import type { Handlers } from './renderer.js';

export const VALUE_HANDLERS = {
  proverValue({ origin, about = '', children }, html) {
    // An exact value is the manual's own text, wherever it came from.
    if (origin === 'output' || origin === 'captured') return html.all(children);
    if (origin === 'source') {
      const title = `As stated in the source of ${about}; Isabelle may print it differently`;
      return element('span', { className: ['from-source'], dataFromSource: '', title }, html.all(children));
    }
    const title = 'Only Isabelle can work out this value';
    const name = classed('span', 'unevaluated-name', [textNode(about)]);
    const asked = children.length > 0 ? [textNode(' '), ...html.all(children)] : [];
    return element('span', { className: ['unevaluated'], dataUnevaluated: '', title }, [name, ...asked]);
  },
} satisfies Partial<Handlers>;
