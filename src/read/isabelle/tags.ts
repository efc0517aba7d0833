import { takeAnnotations } from './annotations.js';
import type { Command } from './commands.js';
import { isMarkup } from './keyword-kinds.js';

/**
 * Gives each command the tag that is in force for it, and removes the annotations that say so.
 * `documentTags` is the option of that name: `%name` for every command, or `command%name` for one.
 */
export function assignTags(commands: readonly Command[], documentTags = ''): void {
  const specified = new Map(
    documentTags
      .split(',')
      .reverse()
      .map((entry) => entry.trim().split('%') as [string, string | undefined]),
  );
  const theoryEnd = commands.findLast((command) => command.kind === 'end');
  /** The spreading tag outside each proof or block that is open. */
  let outer: (string | undefined)[] = [];
  let spreading: string | undefined;
  let active: string | undefined;
  let opener: Command | undefined;

  for (const command of commands) {
    const explicit = takeAnnotations(command);
    const { kind, name } = command;
    const inProof = outer.length > 0;
    const inherits = inProof && (isMarkup(kind) || kind === 'diagnostic');
    const standard = command === theoryEnd ? 'theory' : command.tag;
    active =
      explicit?.name ??
      spreading ??
      (name ? specified.get(name) : undefined) ??
      standard ??
      specified.get('') ??
      (inherits ? active : undefined);
    command.tag = active;
    if (inProof && kind !== 'goal' && opener?.kind === 'goal') command.proofOf = opener;

    if (kind === 'goal' || name === 'notepad') {
      outer = [undefined];
      spreading = undefined;
      opener = command;
    } else if (kind === 'declaration' && name && opener?.kind === 'goal') {
      // A command that is taken for a goal need not be one, as in `instance t :: c` before 2008.
      outer = [];
      command.proofOf = undefined;
    } else if (kind === 'subgoal' || kind === 'open') outer.push(spreading);

    if (kind === 'qed' || kind === 'close') spreading = outer.pop();
    else if (kind === 'abandon' || (kind === 'end' && opener?.name === 'notepad')) {
      outer = [];
      spreading = undefined;
    } else if (explicit?.spreads && outer.length > 0) spreading = explicit.name;
  }
}
