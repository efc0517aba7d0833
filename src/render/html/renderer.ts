import type { Element } from 'hast';
import type { Diagnostics } from '../../base/source/diagnostics.js';
import type { Address, Footnote, Node, NodeOf, Rail } from '../../base/tree/nodes.js';
import type { Words } from '../../base/words/words.js';
import type { Collected } from '../../link/collected.js';
import type { Target } from '../../link/targets.js';
import { relativeHref } from './addresses.js';
import type { Formulas } from './formula-markup.js';
import { type Content, element, phrase, textNode } from './hast.js';
import { type Stringify, WordCache } from './word-cache.js';

export type Handler<T extends Node['type']> = (node: NodeOf<T>, html: Renderer) => Content | Content[];
export type Handlers = { readonly [T in Node['type']]: Handler<T> };

export interface DrawnRail {
  /** The page that its links start from. */
  path: string;
  drawing: Element;
  grammar: string;
}

export interface RenderContext {
  handlers: Handlers;
  formulas: Formulas;
  diagnostics: Diagnostics;
  manual: Collected;
  words: Words;
  rails: Map<Rail, DrawnRail>;
  /** Given where no plugin needs the hast, so that the words of code can be finished HTML. */
  stringify?: Stringify | undefined;
}

/** Turns the nodes of one page into hast. */
export class Renderer {
  readonly context: RenderContext;
  /** The page's path from the site's root. */
  readonly path: string;
  /** The footnotes met so far, which go to the end of the page. */
  readonly footnotes: Footnote[] = [];
  /** The levels of the headings that the next one could be below. */
  readonly headingLevels: number[] = [];
  /** Set for a copy of content, as in an index: it has no ids and no footnotes. */
  isCopy = false;
  readonly #hrefs = new Map<Address, string>();
  /** Code reads one way in the page, and another in a copy without links. */
  readonly #wordCaches: { page: WordCache; copy: WordCache } | undefined;
  /** The one of those that is in use, within code. */
  #words: WordCache | undefined;
  #inLink = false;

  constructor(context: RenderContext, path: string) {
    this.context = context;
    this.path = path;
    const { stringify } = context;
    this.#wordCaches = stringify && { page: new WordCache(stringify), copy: new WordCache(stringify) };
  }

  /** Whether what is rendered now stands within a link, or may have none. */
  get isInLink(): boolean {
    return this.#inLink;
  }

  all(nodes: readonly Node[]): Content[] {
    // Most lists of nodes are one word.
    const first = nodes[0];
    if (nodes.length === 1 && first?.type === 'text') return [textNode(first.value)];
    if (this.#words) return this.#words.all(nodes, this.#withinCode);
    const result: Content[] = [];
    for (const node of nodes) {
      if (node.type === 'text') {
        result.push(textNode(node.value));
        continue;
      }
      const rendered = (this.context.handlers[node.type] as Handler<Node['type']>)(node, this);
      if (node.type === 'formula') markIfAfterOpener(rendered, result.at(-1));
      if (Array.isArray(rendered)) for (const part of rendered) result.push(part);
      else result.push(rendered);
    }
    return result;
  }

  /** The words of a proof or a statement. */
  code(nodes: readonly Node[]): Content[] {
    if (this.#inLink !== this.isCopy) return this.all(nodes);
    return this.#withWords(this.#wordCaches?.[this.isCopy ? 'copy' : 'page'], () => this.all(nodes));
  }

  /** Only a term goes on with the cache. Other nodes may hold links, formulas and prose, which need their hast. */
  readonly #withinCode = (node: Node): Content[] =>
    node.type === 'token' && node.kind === 'string' && !node.isShared
      ? [this.context.handlers.token(node, this) as Content]
      : this.#withWords(undefined, () => this.all([node]));

  #withWords(words: WordCache | undefined, render: () => Content[]): Content[] {
    const outer = this.#words;
    this.#words = words;
    const result = render();
    this.#words = outer;
    return result;
  }

  copy(nodes: readonly Node[]): Content[] {
    const { isCopy } = this;
    this.isCopy = true;
    const result = this.all(nodes);
    this.isCopy = isCopy;
    return result;
  }

  id(id: string | undefined): string | undefined {
    return this.isCopy ? undefined : id;
  }

  /** The ids of the definitions on this page that a rule or an item belongs to. */
  about(subjects: readonly Target[] = []): string | undefined {
    const here = subjects.filter(({ address }) => address.page === this.path);
    return this.id(here.map(({ address }) => address.id).join(' ') || undefined);
  }

  href(address: Address | undefined): string | undefined {
    if (!address) return undefined;
    if (!this.#hrefs.has(address)) this.#hrefs.set(address, relativeHref(this.path, address));
    return this.#hrefs.get(address);
  }

  /** A link, or a `span` where there is no address or links would nest. */
  link(href: string | undefined, properties: Element['properties'], render: () => Content[]): Element {
    if (href === undefined || this.#inLink) return phrase('span', properties, render());
    properties.href = href;
    return element('a', properties, this.withoutLinks(render));
  }

  withoutLinks(render: () => Content[]): Content[] {
    const inLink = this.#inLink;
    this.#inLink = true;
    const result = render();
    this.#inLink = inLink;
    return result;
  }
}

/** The style sheet keeps a formula with this mark on the line of the bracket or quotation mark before it. */
function markIfAfterOpener(formula: Content | Content[], before: Content | undefined): void {
  if (before?.type !== 'text' || !/[([‘“‚„«]$/.test(before.value)) return;
  if (Array.isArray(formula) || formula.type !== 'element' || formula.tagName !== 'span') return;
  formula.properties.className = ['math', 'after-opener'];
}
