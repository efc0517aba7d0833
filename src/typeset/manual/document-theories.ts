import { basename, join } from 'node:path';
import type { Diagnostics } from '../../base/source/diagnostics.js';
import type { SourceTree } from '../../base/source/source-tree.js';
import type { Options, Session } from '../../read/isabelle/root-file.js';
import { inImportOrder, type Theories, type Theory } from '../../read/isabelle/theories.js';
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
    const loaded = new Set(source.theories.flatMap((path) => theories.load(path, path) ?? []));
    return inImportOrder([...loaded]).map((theory) => ({
      theory,
      options: new Map(),
      listed: loaded.has(theory),
    }));
  }

  const found = new Map<Theory, DocumentTheory>();
  for (const name of session.documentTheories) {
    const theory = theories.find(name, session.folder, session);
    if (theory)
      found.set(theory, { theory, options: withoutSessionSwitch(session.options, session), listed: true });
    else if (!theories.exists(name.text, session.folder, session))
      diagnostics.warn(
        'missing-theory',
        `The theory ${name.text} is in a session that is not at hand`,
        name.at,
      );
  }
  const seen = new Set<Theory>();
  for (const entry of session.theories) {
    const theory = theories.find(entry, session.folder, session);
    if (!theory && !namesLibrary(entry.text) && !theories.exists(entry.text, session.folder, session)) {
      const paths = session.folders.map((folder) => join(folder, `${entry.text}.thy`));
      diagnostics.error(
        'missing-theory',
        `There is no theory ${basename(entry.text)} at ${paths[0]}`,
        entry.at,
        files.caseHint(paths),
      );
    }
    for (const member of inImportOrder(theory ? [theory] : [], seen)) {
      if (member.session !== session || found.has(member)) continue;
      const options = withoutSessionSwitch(entry.options, session);
      found.set(member, { theory: member, options, listed: options.get('document') !== 'false' });
    }
  }
  return [...found.values()];
}

/** A qualified name belongs to a library, which need not be at hand. */
function namesLibrary(name: string): boolean {
  return /^[^/]+\.[^./]+$|^[~$]/.test(name);
}

/** Each name by which the document may `\input` a theory that the session takes from a library, with its name in ROOT. */
export function libraryTheories(session: Session | undefined): Map<string, string> {
  const names = [...(session?.documentTheories ?? []), ...(session?.theories ?? [])].map(({ text }) => text);
  return new Map(
    names.filter(namesLibrary).flatMap((name) => [
      [name, name],
      [name.split(/[./]/).at(-1) ?? name, name],
    ]),
  );
}

/** On a whole session, `document = false` only says that Isabelle need not make the PDF. */
function withoutSessionSwitch(options: Options, session: Session): Options {
  return session.options.get('document') === 'false' ? new Map([...options, ['document', 'true']]) : options;
}
