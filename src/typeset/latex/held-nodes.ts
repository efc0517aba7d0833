import type { Node } from '../../base/tree/nodes.js';
import { control, type Token } from '../../read/tex/tokens.js';
import type { Typesetter } from './typesetter.js';

const RUN_ACTION = 'run action';

function heldActions({ tex }: Typesetter): WeakMap<Token, () => void> {
  const actions = new WeakMap<Token, () => void>();
  tex.defineOne(RUN_ACTION, { kind: 'command', run: (token) => actions.get(token)?.() });
  return actions;
}

/** A token that runs the action when it is read, for work that must come after other tokens. */
export function whenRead(doc: Typesetter, action: () => void): Token {
  const token = control(RUN_ACTION);
  doc.state(heldActions).set(token, action);
  return token;
}

/** A token that places this very node, which can thus be changed later. A node token would place a copy. */
export function holding(doc: Typesetter, node: Node): Token {
  return whenRead(doc, () => doc.out.inline(node));
}
