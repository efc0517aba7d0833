import { dirname } from 'node:path';
import { ask } from '../../base/source/inputs.js';
import { pathFrom } from '../../base/source/paths.js';
import type { Session } from '../../read/isabelle/root-file.js';

const forShell = (word: string): string =>
  /^[\w./+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

/** The folder that ROOT has Isabelle write the session's LaTeX to, if that is there. */
function declaredOutput(session: Session | undefined): string | undefined {
  const written = session?.options.get('document_output');
  if (!session || !written) return undefined;
  const folder = pathFrom(session.folder, written);
  return ask('kind', folder) ? folder : undefined;
}

/**
 * The command that writes a session's LaTeX below `folder`. Unlike `isabelle build`, it writes there whatever ROOT
 * says, and also for a session that is up to date.
 */
function outputCommand(session: Session | undefined, folder: string): string {
  const root = session ? dirname(session.at.file.path) : '.';
  return `isabelle document -d ${forShell(root)} -S ${forShell(folder)} ${forShell(session?.name ?? 'SESSION')}`;
}

/** How to get Isabelle's output for these sessions, and name it to isadoc. */
export function outputAdvice(sessions: readonly (Session | undefined)[]): string {
  const [declared, ...others] = sessions.flatMap((session) => declaredOutput(session) ?? []);
  if (declared !== undefined)
    return `pass --isabelle-output ${forShell(declared)}, which ROOT names as ${others.length > 0 ? 'one' : 'the'} document_output`;
  const command =
    sessions.length === 1 ? outputCommand(sessions[0], 'output') : outputCommand(undefined, 'output/SESSION');
  return `run ${command} and pass --isabelle-output output`;
}

/** How to bring the values of a session up to date. */
export function refreshHint(
  session: Session | undefined,
  folder = declaredOutput(session) ?? 'output',
): string {
  return `Run ${outputCommand(session, folder)}, then isadoc capture --isabelle-output ${forShell(folder)}`;
}
