import type { Diagnostics } from '../../base/source/diagnostics.js';
import type { Command } from './commands.js';

/** Warns if the file stops before the theory's own `end`, as it does after a full disk or a broken copy. */
export function reportCutOff(commands: readonly Command[], diagnostics: Diagnostics): void {
  const last = commands.at(-1)?.tokens.at(-1);
  if (!last || !commands.some(({ kind }) => kind === 'begin')) return;
  let begins = 0;
  let ends = 0;
  let isInNotepad = false;
  for (const { name, tokens } of commands) {
    // Giving up within a notepad leaves the notepad too.
    if (name === 'oops' && isInNotepad) ends++;
    if (name === 'notepad' || name === 'oops' || name === 'end') isInNotepad = name === 'notepad';
    for (const { text, unclosed } of tokens) {
      // That has its own error, and may have swallowed an `end`.
      if (unclosed) return;
      if (text === 'begin') begins++;
      else if (text === 'end') ends++;
    }
  }
  // Until 2005, a theory's header had no `begin`.
  if (ends >= Math.max(1, begins)) return;
  const hint = 'The file may have been cut off. If it is whole, add the end that is missing';
  diagnostics.warn('missing-end', 'This theory stops before its end', last.at, hint);
}
