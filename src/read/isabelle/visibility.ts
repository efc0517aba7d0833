import type { Diagnostics } from '../../base/source/diagnostics.js';
import type { Command } from './commands.js';
import type { OuterToken } from './outer-lexer.js';

/** A comment in `(* … *)`, other than the marks that hide text. */
export function isSourceComment({ kind, text }: OuterToken): boolean {
  return kind === 'comment' && text !== '(*<*)' && text !== '(*>*)';
}

/** Removes all between `(*<*)` and `(*>*)`, and as a rule source comments, with the lines that this leaves empty. */
export function removeHidden(
  commands: readonly Command[],
  diagnostics: Diagnostics,
  keepsComments = false,
): void {
  const hiding: OuterToken[] = [];
  /** White space that waits for the next visible token, perhaps in a later command. */
  let space: OuterToken | undefined;
  let removed = false;

  for (const command of commands) {
    const visible: OuterToken[] = [];
    for (const token of command.tokens) {
      if (token.text === '(*<*)') hiding.push(token);
      else if (token.text === '(*>*)' && !hiding.pop()) {
        diagnostics.note('unbalanced-hiding', 'This (*>*) has no (*<*) before it', token.at);
      }
      const isKeptComment = keepsComments && isSourceComment(token);
      if (hiding.length > 0 || (token.kind === 'comment' && !isKeptComment)) removed = true;
      else if (token.kind !== 'space') {
        if (space) visible.push(space);
        visible.push(token);
        space = undefined;
        removed = false;
      } else
        space = space
          ? { ...token, text: removed ? bridge(space.text, token.text) : space.text + token.text }
          : token;
    }
    command.tokens = visible;
  }
}

/** The white space that is left where something between `before` and `after` is taken out. */
function bridge(before: string, after: string): string {
  if (!after.includes('\n')) return before.includes('\n') ? before + after : before;
  const lineBreaks = (space: string): number => space.split('\n').length;
  const breaks = Math.max(lineBreaks(before), lineBreaks(after)) - 1;
  return '\n'.repeat(breaks) + after.slice(after.lastIndexOf('\n') + 1);
}
