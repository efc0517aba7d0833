import type { Element, ElementContent } from 'hast';
import { find, html, type Schema, svg } from 'property-information';

// rehype-stringify is made for any tree and many options, and takes several times as long as this over an element
// with no rules of its own. The two give the same bytes.

/** Elements that are void, or whose content is not escaped. */
const SPECIAL_TAGS = new Set(
  `script style template area base basefont bgsound col command embed frame hr image img input keygen link meta param
  source track wbr`.split(/\s+/),
);

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '"': '&quot;',
  "'": '&#x27;',
  '`': '&#x60;',
  '\0': '&#x0;',
};

interface Specials {
  any: RegExp;
  each: RegExp;
}

const specials = (any: RegExp): Specials => ({ any, each: new RegExp(any, 'g') });
const IN_TEXT = specials(/[&<]/);
const IN_ATTRIBUTE = specials(/["&'`\0]/);

function escaped(text: string, { any, each }: Specials): string {
  return any.test(text) ? text.replace(each, (character) => ESCAPES[character] ?? character) : text;
}

function attributeText(value: string | number | (string | number)[]): string {
  if (!Array.isArray(value)) return String(value);
  return (value.length === 1 ? String(value[0] ?? '') : value.join(' ')).trim();
}

interface Tag {
  opening: string;
  closing: string;
}

/** Writes the elements that need no more than a start tag, their content and an end tag. */
export class PlainMarkup {
  /** What comes before each property's value; nothing for one that is not plain text. */
  readonly #htmlOpeners = new Map<string, string | undefined>();
  readonly #svgOpeners = new Map<string, string | undefined>();
  readonly #tags = new Map<string, Tag>();

  /** A copy of the nodes, with each run of text and plain elements as one raw node. */
  prewritten(nodes: readonly ElementContent[]): ElementContent[] {
    const result: ElementContent[] = [];
    let run = '';
    const endRun = (): void => {
      if (run) result.push({ type: 'raw', value: run } as unknown as ElementContent);
      run = '';
    };
    for (const node of nodes) {
      const markup = this.#write(node, html);
      if (markup === undefined) {
        endRun();
        result.push(node);
      } else run += markup;
    }
    endRun();
    return result;
  }

  #write(node: ElementContent, outer: Schema): string | undefined {
    if (node.type === 'text') return escaped(node.value, IN_TEXT);
    if (node.type !== 'element') return undefined;
    const { tagName, children } = node;
    const tag = this.#tag(tagName);
    const schema = tagName === 'svg' ? svg : outer;
    const attributes = tag && this.#attributes(node, schema);
    if (!tag || attributes === undefined) return undefined;
    let markup = `${tag.opening}${attributes}>`;
    if (tagName === 'br') return schema === html && children.length === 0 ? markup : undefined;
    for (const child of children) {
      const inner = this.#write(child, schema);
      if (inner === undefined) return undefined;
      markup += inner;
    }
    return markup + tag.closing;
  }

  #tag(name: string): Tag | undefined {
    let tag = this.#tags.get(name);
    if (!tag && name === name.toLowerCase() && !SPECIAL_TAGS.has(name)) {
      tag = { opening: `<${name}`, closing: `</${name}>` };
      this.#tags.set(name, tag);
    }
    return tag;
  }

  #attributes({ properties }: Element, schema: Schema): string | undefined {
    let markup = '';
    for (const key in properties) {
      const value = properties[key];
      if (value === undefined || value === null) continue;
      const opener = this.#opener(key, schema);
      if (opener === undefined || typeof value === 'boolean' || Number.isNaN(value)) return undefined;
      markup += `${opener}${escaped(attributeText(value), IN_ATTRIBUTE)}"`;
    }
    return markup;
  }

  #opener(key: string, schema: Schema): string | undefined {
    const known = schema === html ? this.#htmlOpeners : this.#svgOpeners;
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
