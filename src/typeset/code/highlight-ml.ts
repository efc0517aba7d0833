import type { Marks } from '../../analyse/marks.js';
import { type Excerpt, slice } from '../../base/source/source-file.js';
import type { Node, TokenKind } from '../../base/tree/nodes.js';
import { type MLToken, mlTokens } from '../../read/isabelle/ml-lexer.js';
import { type FormalContext, formalText } from './formal-text.js';

const KEYWORDS = new Set(
  `abstype and andalso as case datatype do else end eqtype exception fn fun functor handle if in include infix infixr
  let local nonfix of op open orelse raise rec sharing sig signature struct structure then type val where while with
  withtype`.split(/\s+/),
);

const LOOKS: Readonly<Partial<Record<MLToken['kind'], TokenKind>>> = {
  number: 'number',
  string: 'string',
  cartouche: 'string',
  comment: 'comment',
  antiquotation: 'antiquotation',
};

export function highlightML(source: Excerpt, context: FormalContext, marks: Marks): Node[] {
  const nodes: Node[] = [];
  let plainFrom = 0;
  const addPlain = (end?: number): void => {
    for (const node of formalText(slice(source, plainFrom, end), context)) nodes.push(node);
  };
  for (const { kind, text, start } of mlTokens(source.text)) {
    const look = kind === 'word' && KEYWORDS.has(text) ? 'keyword' : LOOKS[kind];
    if (!look) continue;
    addPlain(start);
    plainFrom = start + text.length;
    const token = slice(source, start, plainFrom);
    nodes.push({ type: 'token', kind: look, children: formalText(token, context, marks.within(token)) });
  }
  addPlain();
  return nodes;
}
