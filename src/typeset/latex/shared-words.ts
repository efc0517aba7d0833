import type { Node, TokenKind } from '../../base/tree/nodes.js';

function wordIn(children: readonly Node[]): string | undefined {
  const first = children[0];
  return children.length === 1 && first?.type === 'text' ? first.value : undefined;
}

/**
 * Code repeats the same keywords, variables and names all the time. All the places that have one share its nodes,
 * which saves a library a quarter of its memory. So no later step may change a token, or the children of a name.
 */
class SharedWords {
  readonly #children = new Map<string, Node[]>();
  readonly #tokens = new Map<TokenKind, Map<string, Node>>();

  children(children: Node[]): Node[] {
    const word = wordIn(children);
    if (word === undefined) return children;
    const shared = this.#children.get(word);
    if (!shared) this.#children.set(word, children);
    return shared ?? children;
  }

  token(kind: TokenKind, children: Node[]): Node {
    const word = wordIn(children);
    if (word === undefined) return { type: 'token', kind, children };
    if (!this.#tokens.has(kind)) this.#tokens.set(kind, new Map());
    const ofKind = this.#tokens.get(kind) as Map<string, Node>;
    if (!ofKind.has(word)) ofKind.set(word, { type: 'token', kind, children });
    return ofKind.get(word) as Node;
  }
}

export const sharedWords = (): SharedWords => new SharedWords();
