import { matchAt } from '../../base/source/matching.js';
import { type Excerpt, slice } from '../../base/source/source-file.js';
import type { Node, RailBox } from '../../base/tree/nodes.js';

const OPERATORS = ['|', '*', '+', '?', '(', ')', ':', ';'] as const;

export type Operator = (typeof OPERATORS)[number];

/** What stands at some offset, and where it ends. Labels are read late, once their role is known. */
export type Lexeme = { end: number } & (
  | { type: Operator | 'break' | 'blank' }
  | { type: 'box'; box(): RailBox; name?(): Node[] }
  | { type: 'annotation'; content(): Node[] }
  | { type: 'fault'; message: string }
);

export type RailToken = Lexeme & { start: number };

/** Splits the source into tokens. `scan` reads those in which the rail languages differ. */
export function tokenize({ text }: Excerpt, scan: (start: number) => Lexeme | undefined): RailToken[] {
  const tokens: RailToken[] = [];
  for (let start = 0; start < text.length; ) {
    const lexeme = scanShared(text, start) ?? scan(start) ?? stray(text, start);
    if (lexeme.type !== 'blank') tokens.push(Object.assign(lexeme, { start }));
    start = lexeme.end;
  }
  return tokens;
}

function scanShared(text: string, start: number): Lexeme | undefined {
  const char = text.charAt(start);
  if (!char.trim()) return { type: 'blank', end: start + matchAt(/\s+/y, text, start).length };
  if (text.startsWith('\\\\', start)) return { type: 'break', end: start + 2 };
  const operator = OPERATORS.find((candidate) => candidate === char);
  return operator && { type: operator, end: start + 1 };
}

function stray(text: string, start: number): Lexeme {
  const found = matchAt(/\\<\^?\w+>|./suy, text, start);
  return fault(`${found} has no meaning outside quotes`, start + found.length);
}

export function fault(message: string, end: number): Lexeme {
  return { type: 'fault', message, end };
}

/**
 * The text between the delimiter at `start` and `closer`. Text that holds both a line end and a semicolon
 * is taken to lack its closer, so that one missing quote does not spoil the rules after it.
 */
export function scanQuoted(
  source: Excerpt,
  start: number,
  closer: string,
  finish: (content: Excerpt, end: number) => Lexeme,
): Lexeme {
  const { text } = source;
  let semicolon: number | undefined;
  let spansLines = false;
  for (let offset = start + 1; offset < text.length && !(spansLines && semicolon); offset++) {
    const char = text[offset];
    if (char === closer) return finish(slice(source, start + 1, offset), offset + 1);
    if (char === '\\') offset++;
    else if (char === ';') semicolon = offset;
    else if (char === '\n') spansLines = true;
  }
  return fault(`The closing ${closer} is missing`, semicolon ?? text.length);
}
