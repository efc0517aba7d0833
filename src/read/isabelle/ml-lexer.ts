import { matchAt, matchFrom } from '../../base/source/matching.js';
import { Brackets, OPEN, quotedEnd } from './brackets.js';
import { antiquotationEnd } from './text-parts.js';

export interface MLToken {
  kind: 'word' | 'number' | 'string' | 'cartouche' | 'comment' | 'formalComment' | 'antiquotation' | 'sign';
  text: string;
  /** Its offset in the text. */
  start: number;
}

const HEAD = /[A-Za-z_'][\w'.]*|\d[\w.]*|\(\*|@\{|\\<\^?[\w']+>|[^\s\w]/g;

/** The tokens of Isabelle/ML, without white space. An opening delimiter that is never closed is a sign. */
export function mlTokens(text: string): MLToken[] {
  const cartouches = Brackets.cartouches(text);
  const comments = Brackets.comments(text);

  function classify(head: string, start: number): [MLToken['kind'], end: number | undefined] {
    const end = start + head.length;
    if (head === '"') return ['string', quotedEnd(text, start)];
    if (head === '(*') return ['comment', comments.end(start)];
    if (head === '@{') return ['antiquotation', antiquotationEnd(text, start, cartouches)];
    if (head === OPEN) return ['cartouche', cartouches.end(start)];
    if (/^\\<(comment|\^cancel|\^latex)>/.test(head)) {
      const open = end + matchAt(/\s*/y, text, end).length;
      return ['formalComment', text.startsWith(OPEN, open) ? cartouches.end(open) : end];
    }
    if (head.startsWith('\\<^') && text.startsWith(OPEN, end)) return ['antiquotation', cartouches.end(end)];
    return [/^\d/.test(head) ? 'number' : /^[\w']/.test(head) ? 'word' : 'sign', end];
  }

  const tokens: MLToken[] = [];
  for (let match = matchFrom(HEAD, text, 0); match; ) {
    const { 0: head, index: start } = match;
    const [kind, end] = classify(head, start);
    const token: MLToken =
      end === undefined ? { kind: 'sign', text: head, start } : { kind, text: text.slice(start, end), start };
    tokens.push(token);
    match = matchFrom(HEAD, text, start + token.text.length);
  }
  return tokens;
}
