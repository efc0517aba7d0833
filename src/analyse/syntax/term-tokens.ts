import { type Excerpt, slice } from '../../base/source/source-file.js';
import { Brackets, CLOSE, OPEN } from '../../read/isabelle/brackets.js';
import { IDENTIFIER } from '../../read/isabelle/outer-lexer.js';

/** A token of a term or a type. */
export interface TermToken {
  kind: 'name' | 'typeVariable' | 'sign' | 'literal';
  text: string;
  /** Its offset in the file. */
  start: number;
  /** For an opening bracket, the index of its partner. For any other token, its own index. */
  last: number;
}

const TOKEN = new RegExp(
  [
    String.raw`(${IDENTIFIER}(?:\.${IDENTIFIER})*)`,
    // Strings, numerals and schematic variables.
    String.raw`(''(?:[^'\n]|'(?!'))*''|\d+(?:\.\d+|[xb]\w+)?|\?${IDENTIFIER}(?:\.\d+)?)`,
    String.raw`(\??'${IDENTIFIER})`,
    // A subscript or the like makes the next symbol part of a notation.
    String.raw`\\<\^(?:sub|sup|bold)>(?:\\<\w+>|\w+|\S)`,
    String.raw`\\<\^?[\w']+>|\.\.+<?|::|:=|==>|-->|=>|<-|<=|>=|~=>?|==|!!|\(\*|\S`,
  ].join('|'),
  'g',
);

const OPENER = /^(?:[([{]|\\<(?:lbrakk|lparr|langle|lbrace|lfloor|lceil|guillemotleft|\^bsub|\^bsup)>)$/;
const CLOSER = /^(?:[)\]}]|\\<(?:rbrakk|rparr|rangle|rbrace|rfloor|rceil|guillemotright|\^esub|\^esup)>)$/;

/** The tokens of inner syntax. Cartouches hold literals or formal comments, and the latter go to `onComment`. */
export function termTokens(source: Excerpt, onComment?: (body: Excerpt) => void): TermToken[] {
  const { text, at } = source;
  const tokens: TermToken[] = [];
  const open: TermToken[] = [];
  let cartouches: Brackets | undefined;
  let comments: Brackets | undefined;

  /** Passes over the cartouche or old comment that starts here, and gives the offset after it. */
  function skip(opener: string, start: number): number | undefined {
    if (opener !== OPEN) {
      comments ??= Brackets.comments(text);
      return text[start + 2] === ')' ? undefined : comments.end(start);
    }
    cartouches ??= Brackets.cartouches(text);
    const end = cartouches.end(start);
    if (end !== undefined && tokens.at(-1)?.text === '\\<comment>') {
      tokens.pop();
      onComment?.(slice(source, start + OPEN.length, end - CLOSE.length));
    }
    return end;
  }

  for (let offset = 0; ; ) {
    TOKEN.lastIndex = offset;
    const match = TOKEN.exec(text);
    if (!match) break;
    const [found, name, literal, typeVariable] = match;
    const skipped = found === OPEN || found === '(*' ? skip(found, match.index) : undefined;
    // `(*)` is multiplication.
    const own = found === '(*' ? '(' : found;
    offset = skipped ?? match.index + own.length;
    if (skipped !== undefined) continue;
    const kind = name ? 'name' : literal ? 'literal' : typeVariable ? 'typeVariable' : 'sign';
    const token: TermToken = { kind, text: own, start: at.offset + match.index, last: tokens.length };
    if (kind === 'sign' && OPENER.test(own)) open.push(token);
    else if (kind === 'sign' && open.length > 0 && CLOSER.test(own))
      (open.pop() as TermToken).last = tokens.length;
    tokens.push(token);
  }
  return tokens;
}

/** The indexes of the tokens from `start` to before `end` that no brackets in that range enclose. */
export function topLevel(tokens: readonly TermToken[], start = 0, end = tokens.length): number[] {
  const indexes: number[] = [];
  for (let index = start; index < end; index = (tokens[index] as TermToken).last + 1) indexes.push(index);
  return indexes;
}
