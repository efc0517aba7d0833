import type { Element } from 'hast';
import type { Katex } from '../../typeset/math/katex.js';
import { type Content, element, textNode } from './hast.js';

const ENTITIES: Readonly<Record<string, string>> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&#x27;': "'",
};

const unescaped = (text: string): string =>
  text.replace(/&(?:\w+|#x27);/g, (entity) => ENTITIES[entity] ?? entity);

/** KaTeX's output as hast. Its markup is well-formed XML, which spares us an HTML parser. */
export class Formulas {
  readonly #katex: Katex;
  readonly #parsed = new Map<string, Element>();

  constructor(katex: Katex) {
    this.#katex = katex;
  }

  /** The formula, which may be shared with other uses, or KaTeX's complaint. */
  shared(source: string): Element | string {
    const result = this.#parsed.get(source) ?? this.fresh(source);
    if (typeof result !== 'string') this.#parsed.set(source, result);
    return result;
  }

  fresh(source: string): Element | string {
    const rendered = this.#katex.render(source);
    return 'error' in rendered ? rendered.error : parse(rendered.html);
  }
}

function parse(markup: string): Element {
  const top: Content[] = [];
  const open: Element[] = [];
  for (const [whole, closing, tagName, attributes = ''] of markup.matchAll(/<(\/?)([\w-]+)([^>]*)>|[^<]+/g)) {
    const siblings = open.at(-1)?.children ?? top;
    if (!tagName) siblings.push(textNode(unescaped(whole)));
    else if (closing) open.pop();
    else {
      const node = element(tagName);
      for (const [, name = '', double, single] of attributes.matchAll(/([\w:-]+)=(?:"([^"]*)"|'([^']*)')/g)) {
        const value = unescaped(double ?? single ?? '');
        if (name === 'class') node.properties.className = value.split(' ');
        else node.properties[name] = value;
      }
      siblings.push(node);
      if (!attributes.endsWith('/')) open.push(node);
    }
  }
  return top[0] as Element;
}
