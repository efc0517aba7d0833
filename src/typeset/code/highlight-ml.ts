import { matchAt } from '../../base/source/matching.js';
import { type Excerpt, slice } from '../../base/source/source-file.js';
import type { Node, TokenKind } from '../../base/tree/nodes.js';
import { Brackets, OPEN, quotedEnd } from '../../read/isabelle/brackets.js';
import { antiquotationEnd } from '../../read/isabelle/text-parts.js';
import { type FormalContext, formalText } from './formal-text.js';

const KEYWORDS = new Set(
  `abstype and andalso as case datatype do else end eqtype exception fn fun functor handle if in include infix infixr
  let local nonfix of op open orelse raise rec sharing sig signature struct structure then type val where while with
  withtype`.split(/\s+/),
);

export function highlightML(source: Excerpt, context: FormalContext): Node[] {
  const { text } = source;
  const cartouches = Brackets.cartouches(text);
  const comments = Brackets.comments(text);
  const next = /[A-Za-z_'][\w'.]*|\d[\w.]*|"|\(\*|@\{|\\<\^?[\w']+>/g;
  const nodes: Node[] = [];

  /** The kind, if it has one, and the end of the token that begins with `head`. */
  function classify(head: string, start: number): [TokenKind | undefined, number | undefined] {
    const end = start + head.length;
    if (head === '"') return ['string', quotedEnd(text, start)];
    if (head === '(*') return ['comment', comments.end(start)];
    if (head === '@{') return ['antiquotation', antiquotationEnd(text, start, cartouches)];
    if (head === OPEN) return ['string', cartouches.end(start)];
    if (/^\\<(comment|\^cancel|\^latex)>/.test(head)) {
      const open = end + matchAt(/\s*/y, text, end).length;
      return [undefined, text.startsWith(OPEN, open) ? cartouches.end(open) : end];
    }
    if (head.startsWith('\\<^') && text.startsWith(OPEN, end)) return ['antiquotation', cartouches.end(end)];
    return [KEYWORDS.has(head) ? 'keyword' : /^\d/.test(head) ? 'number' : undefined, end];
  }

  let plainFrom = 0;
  const addPlain = (end?: number): void => {
    for (const node of formalText(slice(source, plainFrom, end), context)) nodes.push(node);
  };
  for (let match = next.exec(text); match; match = next.exec(text)) {
    const [kind, end] = classify(match[0], match.index);
    if (end === undefined) continue;
    next.lastIndex = end;
    if (!kind) continue;
    addPlain(match.index);
    nodes.push({ type: 'token', kind, children: formalText(slice(source, match.index, end), context) });
    plainFrom = end;
  }
  addPlain();
  return nodes;
}
