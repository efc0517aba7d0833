import { basename, join } from 'node:path';
import type { Options, Session } from '../isabelle/root-file.js';
import { inImportOrder, type Theories, type Theory } from '../isabelle/theories.js';
import type { Diagnostics } from '../source/diagnostics.js';
import type { SourceTree } from '../source/source-tree.js';
import type { ManualSource } from './discover.js';

export interface DocumentTheory {
  theory: Theory;
  options: Options;
  /** Whether `\input{session}` includes it. */
  listed: boolean;
}

/** The manual's theories in the order of the document: each after its imports, with the options that it is loaded under. */
export function documentTheories(
  source: ManualSource,
  theories: Theories,
  files: SourceTree,
  diagnostics: Diagnostics,
): DocumentTheory[] {
  const { session } = source;
  if (!session) {
    const loaded = source.theories.flatMap((path) => theories.load(path, path) ?? []);
    return inImportOrder(loaded).map((theory) => ({
      theory,
      options: new Map(),
      listed: loaded.includes(theory),
    }));
  }

  const found = new Map<Theory, DocumentTheory>();
  for (const name of session.documentTheories) {
    const theory = theories.find(name, session.folder, session);
    if (theory)
      found.set(theory, { theory, options: withoutSessionSwitch(session.options, session), listed: true });
    else
      diagnostics.warn(
        'missing-theory',
        `The theory ${name.text} is in a session that is not at hand`,
        name.at,
      );
  }
  for (const entry of session.theories) {
    const theory = theories.find(entry, session.folder, session);
    // A qualified name belongs to a library, which need not be at hand.
    if (!theory && !/^[^/]+\.[^./]+$|^[~$]/.test(entry.text)) {
      const paths = session.folders.map((folder) => join(folder, `${entry.text}.thy`));
      const outside = paths.find((path) => files.isFile(path));
      if (outside) files.read(outside, entry.at);
      else
        diagnostics.error(
          'missing-theory',
          `There is no theory ${basename(entry.text)} at ${paths[0]}`,
          entry.at,
          files.caseHint(paths),
        );
    }
    for (const member of inImportOrder(theory ? [theory] : [])) {
      if (member.session !== session || found.has(member)) continue;
      const options = withoutSessionSwitch(entry.options, session);
      found.set(member, { theory: member, options, listed: options.get('document') !== 'false' });
    }
  }
  return [...found.values()];
}

/** On a whole session, `document = false` only says that Isabelle need not make the PDF. */
function withoutSessionSwitch(options: Options, session: Session): Options {
  return session.options.get('document') === 'false' ? new Map([...options, ['document', 'true']]) : options;
}
