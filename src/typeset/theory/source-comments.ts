import type { Diagnostics } from '../../base/source/diagnostics.js';
import type { Command } from '../../read/isabelle/commands.js';
import { isMarkup } from '../../read/isabelle/keyword-kinds.js';
import { isSignificant, type OuterToken } from '../../read/isabelle/outer-lexer.js';
import { isSourceComment } from '../../read/isabelle/visibility.js';

/** What becomes of comments in `(* … *)`. `suggest` hides them, with a note where they are all the prose there is. */
export type CommentTreatment = 'show' | 'hide' | 'suggest';

/** Nothing is suggested to an author who has chosen, or who has written a document and so knows what it shows. */
export function commentTreatment(option: boolean | undefined, hasMainFile: boolean): CommentTreatment {
  if (option) return 'show';
  return option === false || hasMainFile ? 'hide' : 'suggest';
}

/** The comments before `theory` do not count: they give the title, the authors and the licence. */
export function suggestShowingComments(commands: readonly Command[], diagnostics: Diagnostics): void {
  if (commands.some(({ kind }) => kind === 'text')) return;
  const body = commands.slice(commands.findIndex(({ kind }) => kind === 'begin') + 1);
  const comment = body.find(({ tokens }) => tokens.some(isSourceComment))?.tokens.find(isSourceComment);
  if (!comment) return;
  diagnostics.once(
    'note',
    'comments-left-out',
    'Comments in (* … *) are left out, as Isabelle does, and this theory has no other text',
    comment.at,
    'Pass --comments, or set comments: true, to show them',
  );
}

/**
 * A comment is read as part of the command after it. For showing, one at the end of a line joins the command on that
 * line and shares its tag, and those before text or a heading become code of their own.
 */
export function withCommentsPlaced(commands: readonly Command[]): Command[] {
  const placed: Command[] = [];
  for (const command of commands) {
    const previous = placed.at(-1);
    if (previous && !isMarkup(previous.kind) && previous.tokens.length > 0)
      previous.tokens = previous.tokens.concat(takeLeadingComments(command, endsLine));
    const tokens = isMarkup(command.kind) ? takeLeadingComments(command, isSignificant) : [];
    if (tokens.length > 0) placed.push({ ...command, name: '', kind: 'declaration', tokens });
    placed.push(command);
  }
  return placed;
}

function endsLine(token: OuterToken): boolean {
  return isSignificant(token) || (token.kind === 'space' && token.text.includes('\n'));
}

/** Takes from a command the comments before its first token that `stops`, with the space before each. */
function takeLeadingComments({ tokens }: Command, stops: (token: OuterToken) => boolean): OuterToken[] {
  const leading = tokens.slice(0, Math.max(0, tokens.findIndex(stops)));
  return tokens.splice(0, leading.findLastIndex(isSourceComment) + 1);
}
