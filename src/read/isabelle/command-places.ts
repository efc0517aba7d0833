import type { Command } from './commands.js';
import { isMarkup, isProofCommand } from './keyword-kinds.js';
import type { Keyword } from './keywords.js';
import { isSignificant, type OuterToken } from './outer-lexer.js';

/** A word that may be a command or a name, and what is around it. */
export interface WordInContext {
  token: OuterToken;
  previous: OuterToken | undefined;
  next: OuterToken | undefined;
  /** The white space and comments before it. */
  gap: readonly OuterToken[];
  /** The command that it would end. */
  current: Command;
}

const BEFORE_A_NAME = new Set('and where for in fixes assumes shows = + , | : :: ( ['.split(' '));
const AFTER_A_NAME = new Set(': :: = , | ) ] and'.split(' '));

/** Whether a keyword that is in doubt stands where only a command is likely. */
export function standsAsCommand({ kind, doubt }: Keyword, surroundings: WordInContext): boolean {
  const { token, previous, next, gap, current } = surroundings;
  if (!previous) return true;
  // That command could only come before `theory`.
  if (token.text === 'header') return false;
  if (BEFORE_A_NAME.has(previous.text) || AFTER_A_NAME.has(next?.text ?? '')) return false;
  if (doubt === 'retired') return true;
  if (!gap.some(({ text }) => text.includes('\n'))) return false;
  if (isMarkup(current.kind) || previous.text === 'begin' || current.kind === 'abandon') return true;
  // Within a proof, a tool such as `explore` may come anywhere but as a first argument, and a declaration nowhere.
  const isProofOpen = current.kind === 'goal' || (isProofCommand(current.kind) && current.kind !== 'qed');
  if (kind === 'diagnostic' && isProofOpen) return previous.text !== current.name;
  if (isProofOpen && current.kind !== 'goal') return isProofCommand(kind);
  // A line that continues a command is indented further than that command, and has no empty line before it.
  const first = current.tokens.find(isSignificant) ?? token;
  return indentation(token) <= indentation(first) || gap.some(({ text }) => /\n\s*\n/.test(text));
}

/** Of the line that the token is on. Only so much of a line is looked at, since one may be a whole file. */
function indentation({ at: { file, offset } }: OuterToken): number {
  const before = file.text.slice(Math.max(0, offset - 200), offset + 1);
  return before.slice(before.lastIndexOf('\n') + 1).search(/\S/);
}
