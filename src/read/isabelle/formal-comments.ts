import { isDelimited, type OuterToken } from './outer-lexer.js';

/** The signs that start one. */
export const FORMAL_COMMENT = /^(\\<comment>|\\<\^(cancel|latex|marker)>|--)$/;

export interface FormalComment {
  kind: string;
  body: OuterToken;
  /** The index of the first token after it. */
  next: number;
}

/** The formal comment that starts at `index`: `― ‹…›`, `\<^cancel>‹…›`, a marker, raw LaTeX, or the old `-- "…"`. */
export function formalCommentAt(tokens: readonly OuterToken[], index: number): FormalComment | undefined {
  const token = tokens[index];
  if (token?.kind !== 'sign' || !FORMAL_COMMENT.test(token.text)) return undefined;
  const bodyIndex = tokens[index + 1]?.kind === 'space' ? index + 2 : index + 1;
  const body = tokens[bodyIndex];
  if (!body || !(isDelimited(body) || (token.text === '--' && body.kind === 'word'))) return undefined;
  return { kind: /\w+/.exec(token.text)?.[0] ?? 'comment', body, next: bodyIndex + 1 };
}
