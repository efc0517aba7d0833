import type { Element, ElementContent } from 'hast';
import { find, html, type Schema, svg } from 'property-information';

// Nine in ten of a page's elements are lines of text, or within them. rehype-stringify, which is made for any tree and many options,
// takes several times as long over them as this. The two give the same bytes.

const INLINE_TAGS = new Set('p td th pre summary figcaption span a code em strong sub sup svg'.split(' '));
/** Elements with rules of their own, which are left to rehype-stringify. */
const SPECIAL_TAGS = new Set(['script', 'style', 'template', 'img', 'hr', 'input', 'wbr', 'image', 'col']);

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '"': '&quot;',
  "'": '&#x27;',
  '`': '&#x60;',
  '\0': '&#x0;',
};
const IN_TEXT = /[&<]/g;
const IN_ATTRIBUTE = /["&'`\0]/g;

function escaped(text: string, special: RegExp): string {
  return text.search(special) < 0
    ? text
    : text.replace(special, (character) => ESCAPES[character] ?? character);
}

/** Writes the elements that stand within lines. */
export class InlineMarkup {
  /** What comes before each property's value; nothing for one that is not plain text. */
  readonly #openers = new Map<Schema, Map<string, string | undefined>>([
    [html, new Map()],
    [svg, new Map()],
  ]);

  /** A copy of the blocks, with each run of text and inline elements as one raw node. */
  prewritten(nodes: readonly ElementContent[]): ElementContent[] {
    const result: ElementContent[] = [];
    let run = '';
    const endRun = (): void => {
      if (run) result.push({ type: 'raw', value: run } as unknown as ElementContent);
      run = '';
    };
    for (const node of nodes) {
      const markup =
        node.type !== 'element' || INLINE_TAGS.has(node.tagName) ? this.#write(node, html) : undefined;
      if (markup !== undefined) run += markup;
      else {
        endRun();
        const isOrdinary =
          node.type === 'element' && !SPECIAL_TAGS.has(node.tagName) && node.tagName !== 'svg';
        result.push(isOrdinary ? { ...node, children: this.prewritten(node.children) } : node);
      }
    }
    endRun();
    return result;
  }

  #write(node: ElementContent, outer: Schema): string | undefined {
    if (node.type === 'text') return escaped(node.value, IN_TEXT);
    if (node.type !== 'element' || SPECIAL_TAGS.has(node.tagName)) return undefined;
    const schema = node.tagName === 'svg' ? svg : outer;
    let markup = this.#startTag(node, schema);
    if (markup === undefined) return undefined;
    if (node.tagName === 'br') return schema === html && node.children.length === 0 ? markup : undefined;
    for (const child of node.children) {
      const inner = this.#write(child, schema);
      if (inner === undefined) return undefined;
      markup += inner;
    }
    return `${markup}</${node.tagName}>`;
  }

  #startTag({ tagName, properties }: Element, schema: Schema): string | undefined {
    let markup = `<${tagName}`;
    for (const key in properties) {
      const value = properties[key];
      if (value === undefined || value === null) continue;
      const opener = this.#opener(key, schema);
      if (opener === undefined || typeof value === 'boolean' || Number.isNaN(value)) return undefined;
      markup += `${opener}${escaped(Array.isArray(value) ? value.join(' ').trim() : String(value), IN_ATTRIBUTE)}"`;
    }
    return `${markup}>`;
  }

  #opener(key: string, schema: Schema): string | undefined {
    const known = this.#openers.get(schema) as Map<string, string | undefined>;
    let opener = known.get(key);
    if (opener === undefined && !known.has(key)) {
      const { attribute, boolean, overloadedBoolean, commaSeparated } = find(schema, key);
      opener =
        boolean || overloadedBoolean || commaSeparated || /[^\w:-]/.test(attribute)
          ? undefined
          : ` ${attribute}="`;
      known.set(key, opener);
    }
    return opener;
  }
}
