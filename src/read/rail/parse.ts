import type { Diagnostics } from '../../base/source/diagnostics.js';
import { matchAt } from '../../base/source/matching.js';
import { type Excerpt, slice } from '../../base/source/source-file.js';
import type { Node } from '../../base/tree/nodes.js';
import { quotedEnd } from '../isabelle/brackets.js';
import { LETTER_SYMBOL } from '../isabelle/outer-lexer.js';
import { box } from './expression.js';
import { parseRules } from './rules.js';
import { fault, type Lexeme, scanQuoted, tokenize } from './tokens.js';

export interface RailReader {
  diagnostics: Diagnostics;
  /** Reads a whole `@{…}`. */
  antiquotation(source: Excerpt): Node[];
  /** Reads an identifier or the content of a quoted string, with its symbols as written. */
  text(content: Excerpt): Node[];
}

/** Reads Isabelle's rail language: a `rail` for each rule, and a `codeBlock` for each that is broken. */
export function parseRails(source: Excerpt, reader: RailReader): Node[] {
  const tokens = tokenize(source, (start) => scan(source, start, reader));
  return parseRules(source, tokens, reader.diagnostics);
}

const LETTER = String.raw`\p{L}|${LETTER_SYMBOL}`;
const IDENTIFIER = new RegExp(String.raw`(?:${LETTER})(?:(?:\\<\^sub>|⇩)?(?:[\d_']|${LETTER}))*`, 'uy');

function scan(source: Excerpt, start: number, reader: RailReader): Lexeme | undefined {
  const { text } = source;
  // In old releases a break is a backslash, which the string around the rail spells as two.
  const lineBreak = matchAt(/\\<newline>|⏎|\\(?!<)/y, text, start);
  if (lineBreak) return { type: 'break', end: start + lineBreak.length };

  const comment = matchAt(/(?:\\<comment>\s*|―\s*|\\<\^cancel>|⌦|\\<\^latex>)(?=\\<open>|‹)/y, text, start);
  if (comment) {
    const end = cartoucheEnd(text, start + comment.length);
    return end ? { type: 'blank', end } : fault('A comment is not closed', text.length);
  }

  const mark = matchAt(/@\s*(?='|@\{)/y, text, start);
  const body = start + mark.length;
  if (text[body] === "'") return scanString(source, body, mark !== '', reader);
  if (text.startsWith('@{', body)) return scanAntiquotation(source, body, mark !== '', reader);

  const end = start + matchAt(IDENTIFIER, text, start).length;
  if (end === start) return undefined;
  const name = (): Node[] => reader.text(slice(source, start, end));
  return { type: 'box', end, name, box: () => box('nonterminal', name()) };
}

function scanString(source: Excerpt, start: number, marked: boolean, reader: RailReader): Lexeme {
  return scanQuoted(source, start, "'", ({ text, at }, end) => {
    const unescaped = text.replace(/\\(?:['\\]|[01]\d\d|2[0-4]\d|25[0-5])/g, (escaped) =>
      escaped.length === 2 ? escaped.charAt(1) : String.fromCharCode(Number(escaped.slice(1))),
    );
    const kind = marked ? 'keyword' : 'terminal';
    return { type: 'box', end, box: () => box(kind, reader.text({ text: unescaped, at })) };
  });
}

/** The antiquotations that print in the style of a keyword. */
const KEYWORD_STYLE = /^@\{\s*(?:command|keyword|element)(?:_def|_ref)?\b/;

function scanAntiquotation(source: Excerpt, start: number, marked: boolean, reader: RailReader): Lexeme {
  const { text } = source;
  let semicolon: number | undefined;
  let offset = start + 2;
  while (text[offset] !== '}') {
    if (offset >= text.length || text.startsWith('@{', offset)) {
      return fault('An antiquotation is not closed', semicolon ?? Math.min(offset, text.length));
    }
    if (text[offset] === ';') semicolon = offset;
    offset = pieceEnd(text, offset) ?? text.length;
  }
  const whole = slice(source, start, offset + 1);
  const read = (): Node[] => reader.antiquotation(whole);
  const end = offset + 1;
  if (!marked) return { type: 'box', end, name: read, box: () => box('nonterminal', read()) };
  return {
    type: 'box',
    end,
    box: () => box(KEYWORD_STYLE.test(whole.text) ? 'keyword' : 'terminal', read()),
  };
}

/** The end of the string, cartouche or character at `start` within an antiquotation. */
function pieceEnd(text: string, start: number): number | undefined {
  const char = text[start];
  if (char === '‹' || text.startsWith('\\<open>', start)) return cartoucheEnd(text, start);
  return char === '"' || char === '`' ? quotedEnd(text, start) : start + 1;
}

function cartoucheEnd(text: string, start: number): number | undefined {
  const delimiter = /(\\<open>|‹)|\\<close>|›/g;
  delimiter.lastIndex = start;
  let depth = 0;
  for (let match = delimiter.exec(text); match; match = delimiter.exec(text)) {
    depth += match[1] ? 1 : -1;
    if (!depth) return delimiter.lastIndex;
  }
  return undefined;
}
