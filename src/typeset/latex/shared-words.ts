import type {
  Declaration,
  Entity,
  NameUse,
  Node,
  NodeOf,
  Shareable,
  Text,
  TokenKind,
} from '../../base/tree/nodes.js';
import { isStandardName } from '../../read/isabelle/standard-names.js';

/** In characters. Longer texts seldom come twice. */
const LONGEST_TEXT = 24;

/** The text of these nodes, if they are a single text. Most lists of nodes are. */
export function wordIn(children: readonly Node[]): string | undefined {
  const first = children[0];
  return children.length === 1 && first?.type === 'text' ? first.value : undefined;
}

function isSameWord(one: readonly Node[], other: readonly Node[]): boolean {
  const word = wordIn(one);
  return word === undefined ? other.length === 1 && one[0] === other[0] : word === wordIn(other);
}

function remembered<T>(byWord: Map<string, T[]>, word: string, node: T): T {
  byWord.set(word, [...(byWord.get(word) ?? []), node]);
  return node;
}

/**
 * Code repeats the same blanks, keywords, variables and names all the time. All the places that have one share its
 * node, so a library's tree is mostly lists of a few nodes, which take little memory and are rendered once.
 */
class SharedWords {
  readonly #texts = new Map<string, Text>();
  readonly #tokens = new Map<string, NodeOf<'token'>[]>();
  readonly #tools = new Map<string, Entity[]>();
  readonly #uses = new Map<Declaration, NameUse[]>();

  text(node: Text): Text {
    if (node.value.length > LONGEST_TEXT) return node;
    const known = this.#texts.get(node.value);
    if (known) return known;
    const shared: Text & Shareable = { type: 'text', value: node.value, isShared: true };
    this.#texts.set(node.value, shared);
    return shared;
  }

  token(kind: TokenKind, children: Node[]): Node {
    const word = wordIn(children);
    if (word === undefined || word.length > LONGEST_TEXT) return { type: 'token', kind, children };
    return (
      this.#tokens.get(word)?.find((token) => token.kind === kind) ??
      remembered(this.#tokens, word, { type: 'token', kind, children, isShared: true })
    );
  }

  use({ type, declaration, look, isPreviewOnly }: NameUse, children: Node[]): NameUse {
    const word = wordIn(children);
    const isShared = word !== undefined;
    const known = this.#uses.get(declaration) ?? [];
    const same = known.find(
      (use) => use.look === look && use.isPreviewOnly === isPreviewOnly && wordIn(use.children) === word,
    );
    if (same) return same;
    const use = { type, declaration, look, isPreviewOnly, address: undefined, children, isShared };
    if (isShared) this.#uses.set(declaration, [...known, use]);
    return use;
  }

  /** A command, method or attribute of a proof. One that may be misspelt keeps its own node, for the warning's place. */
  tool(mention: Entity): Entity {
    const { kind, name, declaration, children } = mention;
    const same = this.#tools
      .get(name)
      ?.find(
        (tool) =>
          tool.kind === kind && tool.declaration === declaration && isSameWord(tool.children, children),
      );
    if (same) return same;
    const [only] = children;
    const isWord =
      wordIn(children) !== undefined || (children.length === 1 && only?.type === 'token' && only.isShared);
    if (!isWord || !(declaration || isStandardName(kind, name))) return mention;
    return remembered(this.#tools, name, { ...mention, isShared: true });
  }
}

export const sharedWords = (): SharedWords => new SharedWords();
