import { join } from 'node:path';
import { Diagnostics } from '../../base/source/diagnostics.js';
import { SourceTree } from '../../base/source/source-tree.js';
import { commandsOf } from '../../read/isabelle/parsed-theory.js';
import type { Session } from '../../read/isabelle/root-file.js';
import { Symbols } from '../../read/isabelle/symbols.js';
import { Theories, type Theory } from '../../read/isabelle/theories.js';
import { removeHidden } from '../../read/isabelle/visibility.js';
import type { ManualSource } from './discover.js';
import { documentTheories } from './document-theories.js';
import { exclusion } from './exclusion.js';
import { hasOwnMainFile } from './main-file.js';
import { pagesBeside } from './markdown-files.js';

/**
 * Whether a session has no main file, no page, and no theory that shows anything, as one that only gathers libraries.
 * One with a theory that cannot be read does not count, so that its fault is reported where it is built.
 */
export function printsNothing(source: ManualSource, variant: string | undefined): boolean {
  const { session, catalog, roots } = source;
  if (!session) return false;
  if (session.folders.length === 0) return true;
  const diagnostics = new Diagnostics();
  const files = new SourceTree(roots, diagnostics);
  if (hasOwnMainFile(source, variant)) return false;
  if (pagesBeside(source, files).length > 0 || plainlyPrints(source, session, files)) return false;
  const theories = new Theories({ files, symbols: new Symbols(), sessions: catalog, diagnostics });
  const prints = documentTheories(source, theories, files, diagnostics).some(
    ({ theory, listed, isBorrowed }) => (listed || isBorrowed) && showsSomething(theory),
  );
  return !prints && !diagnostics.all.some(({ severity }) => severity === 'error');
}

/** Settles nearly all sessions by one file, without loading what it imports. */
function plainlyPrints({ exclude, roots }: ManualSource, session: Session, files: SourceTree): boolean {
  const [first] = session.theories.filter(({ options }) => options.get('document') !== 'false');
  const path =
    first &&
    session.folders.map((folder) => join(folder, `${first.text}.thy`)).find((each) => files.isFile(each));
  if (!path || exclusion(exclude, roots[0])(path)) return false;
  return files.read(path, path)?.text.includes('(*<*)') === false;
}

function showsSomething(theory: Theory): boolean {
  const commands = commandsOf(theory);
  removeHidden(commands, new Diagnostics());
  return commands.some(({ tokens }) => tokens.length > 0);
}
