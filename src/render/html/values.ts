import { fill } from '../../base/words/words.js';
import { classed, element, textNode } from './hast.js';
import type { Handlers } from './renderer.js';

export const VALUE_HANDLERS = {
  proverValue({ origin, about = '', children }, html) {
    // An exact value is the manual's own text, wherever it came from.
    if (origin === 'output' || origin === 'captured') return html.all(children);
    const { words } = html.context;
    if (origin === 'source') {
      const title = fill(words.asStatedInSource, { name: about });
      const properties = {
        className: ['from-source'],
        dataFromSource: '',
        title,
        dataLabel: words.fromSource,
      };
      return element('span', properties, html.all(children));
    }
    const title = words.unevaluated;
    const name = classed('span', 'unevaluated-name', [textNode(about)]);
    const asked = children.length > 0 ? [textNode(' '), ...html.all(children)] : [];
    return element('span', { className: ['unevaluated'], dataUnevaluated: '', title }, [name, ...asked]);
  },
} satisfies Partial<Handlers>;
