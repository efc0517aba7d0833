import type { Excerpt } from '../base/source/source-file.js';
import { takeAnnotations } from '../read/isabelle/annotations.js';
import type { Command } from '../read/isabelle/commands.js';
import { formalCommentAt } from '../read/isabelle/formal-comments.js';
import { contentOf, isSignificant, type OuterToken } from '../read/isabelle/outer-lexer.js';
import type { Restriction } from './names/theory-names.js';

/** A command without all that does not bear on its meaning. */
export interface CommandArguments {
  keyword: OuterToken;
  restriction: Restriction | undefined;
  /** The tokens after the keyword. */
  tokens: OuterToken[];
  /** The text of its formal comments. */
  comments: Excerpt[];
}

/** Nothing if the command has no tokens. It takes the tags and markers out of the command. */
export function argumentsOf(command: Command): CommandArguments | undefined {
  takeAnnotations(command);
  const tokens: OuterToken[] = [];
  const comments: Excerpt[] = [];
  for (let index = 0; index < command.tokens.length; index++) {
    const token = command.tokens[index] as OuterToken;
    const comment = formalCommentAt(command.tokens, index);
    if (comment) index = comment.next - 1;
    if (comment?.kind === 'comment') comments.push(contentOf(comment.body));
    else if (!comment && isSignificant(token)) tokens.push(token);
  }
  if (tokens.at(-1)?.text === ';') tokens.pop();
  const position = tokens.findIndex(({ text }) => text === command.name);
  // Text that belongs to no command has its first token stand for the keyword.
  const keyword = tokens[Math.max(position, 0)];
  const modifier = tokens[position - 1]?.text;
  const restriction = modifier === 'private' || modifier === 'qualified' ? modifier : undefined;
  return keyword && { keyword, restriction, tokens: tokens.slice(position + 1), comments };
}
