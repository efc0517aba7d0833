import type { SourceFile } from '../../base/source/source-file.js';
import { isSignificant, OuterLexer } from './outer-lexer.js';

/** Much quicker to look for than to read tokens, and every old theory that is recognised has one of them. */
function hasHint(text: string): boolean {
  return text.includes('{*') || (text.includes('header') && /^[ \t]*header\b/m.test(text));
}

/**
 * Whether a theory is written in the syntax before 2016, which has keywords that are ordinary names today.
 * It is if it opens with `header`, or has text in `{* … *}` before it has any in a cartouche. Tokens decide, since a
 * modern theory may quote old syntax in its comments and its text.
 */
export function isLegacy(file: SourceFile): boolean {
  if (!hasHint(file.text)) return false;
  const lexer = new OuterLexer({ text: file.text, at: file.at(0) });
  let isFirst = true;
  for (let token = lexer.next(); token; token = lexer.next()) {
    if (!isSignificant(token)) continue;
    if (token.kind === 'verbatim' || (isFirst && token.text === 'header')) return true;
    if (token.kind === 'cartouche') return false;
    isFirst = false;
  }
  return false;
}
