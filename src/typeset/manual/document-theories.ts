import { basename, join } from 'node:path';
import type { Diagnostics } from '../../base/source/diagnostics.js';
import type { SourceTree } from '../../base/source/source-tree.js';
import { inheritedOptions, type Session, type SessionOptions } from '../../read/isabelle/root-file.js';
import { inImportOrder, type Theories, type Theory } from '../../read/isabelle/theories.js';
import type { ManualSource } from './discover.js';
import { exclusion } from './exclusion.js';

export interface DocumentTheory {
  theory: Theory;
  options: SessionOptions;
  /** Whether `\input{session}` includes it. */
  listed: boolean;
  /** Whether it is one of the `document_theories`, which a main file must `\input` by name. */
  isBorrowed?: boolean;
}

const NOT_PRINTED: SessionOptions = new Map([['document', 'false']]);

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
      found.set(theory, { theory, options: inheritedOptions(session), listed: false, isBorrowed: true });
    else if (!theories.exists(name.text, session.folder, session))
      diagnostics.warn(
        'missing-theory',
        `The theory ${name.text} is in a session that is not at hand`,
        name.at,
      );
  }
  const seen = new Set<Theory>();
  const isExcluded = exclusion(source.exclude, source.roots[0]);
  for (const entry of session.theories) {
    const theory = theories.find(entry, session.folder, session);
    // Where a path is unknown, the theory may well be in it, and the variable has its own warning.
    const isExpected = !namesLibrary(entry.text) && !session.lacksTheories;
    if (!theory && isExpected && !theories.exists(entry.text, session.folder, session)) {
      const paths = session.folders.map((folder) => join(folder, `${entry.text}.thy`));
      diagnostics.error(
        'missing-theory',
        `There is no theory ${basename(entry.text)} at ${paths[0]}`,
        entry.at,
        files.caseHint(paths),
      );
    }
    for (const member of inImportOrder(theory ? [theory] : [], seen)) {
      if (member.session !== session || found.get(member)?.listed) continue;
      const options = isExcluded(member.file.path) ? NOT_PRINTED : entry.options;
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
