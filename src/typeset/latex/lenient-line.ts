import type { Node } from '../../base/tree/nodes.js';
import type { Token } from '../../read/tex/tokens.js';
import type { Typesetter } from './typesetter.js';

/** Like `doc.line`, for names: `_`, `&`, `#` and `^` are ordinary characters. */
export function lenientLine(doc: Typesetter, tokens: readonly Token[]): Node[] {
  let nodes: Node[] = [];
  doc.typeset([], () => {
    doc.lenient.value = true;
    nodes = doc.line(tokens);
  });
  return nodes;
}
