import type { Node } from '../../base/tree/nodes.js';
import { control, type Token } from '../../read/tex/tokens.js';
import type { Typesetter } from './typesetter.js';

const PLACE_NODE = 'place node';

function heldNodes({ tex, out }: Typesetter): WeakMap<Token, Node> {
  const held = new WeakMap<Token, Node>();
  const run = (token: Token): void => {
    const node = held.get(token);
    if (node) out.inline(node);
  };
  tex.defineOne(PLACE_NODE, { kind: 'command', run });
  return held;
}

/** A token that places this very node, which can thus be changed later. A node token would place a copy. */
export function holding(doc: Typesetter, node: Node): Token {
  const token = control(PLACE_NODE);
  doc.state(heldNodes).set(token, node);
  return token;
}
