import type { Node } from '../../base/tree/nodes.js';
import { isShared } from '../../base/tree/walk.js';
import type { Content } from './hast.js';

export type Stringify = (content: Content[]) => string;

/**
 * The HTML of the words that code repeats. A library has millions of words but few different ones, so each goes through
 * its handler and rehype-stringify only once.
 */
export class WordCache {
  readonly #stringify: Stringify;
  readonly #known = new Map<Node, string>();

  constructor(stringify: Stringify) {
    this.#stringify = stringify;
  }

  /** What `render` makes of the nodes, with each stretch of shared words as one piece of finished HTML. */
  all(nodes: readonly Node[], render: (node: Node) => Content[]): Content[] {
    const result: Content[] = [];
    let stretch = '';
    for (const node of nodes) {
      const word = this.#known.get(node) ?? this.#learn(node, render);
      if (word !== undefined) stretch += word;
      else {
        if (stretch) result.push({ type: 'raw', value: stretch });
        stretch = '';
        for (const content of render(node)) result.push(content);
      }
    }
    if (stretch) result.push({ type: 'raw', value: stretch });
    return result;
  }

  #learn(node: Node, render: (node: Node) => Content[]): string | undefined {
    // The handler of a term still has to see the question marks in its text.
    if (!isShared(node) || (node.type === 'text' && node.value.includes('?'))) return undefined;
    const word = this.#stringify(render(node));
    this.#known.set(node, word);
    return word;
  }
}
