import { OTHER_LOGICS } from '../../read/isabelle/keywords.js';
import type { Ancestry } from './ancestry.js';
import { HOL_CLASSES, HOL_CONSTANTS, SHORT_NAMES_BY_SESSION } from './distribution-names.js';
import { isShortWord } from './theory-names.js';

const asSet = (table: string): ReadonlySet<string> => new Set(table.trim().split(/\s+/));
const HOL_NAMES = { const: asSet(HOL_CONSTANTS), class: asSet(HOL_CLASSES) };
const shortNames = new Map<string, ReadonlySet<string>>();

/**
 * Whether an import that is not at hand may well declare the name too. Two libraries seldom choose the same long name,
 * but often the same short word. For the sessions that come with Isabelle, those words are known.
 */
export function mayDeclare(imported: string, name: string): boolean {
  if (!isShortWord(name)) return false;
  const session = imported.slice(0, imported.lastIndexOf('.'));
  const table = SHORT_NAMES_BY_SESSION.get(session);
  if (table === undefined) return true;
  const names = shortNames.get(session) ?? asSet(table);
  shortNames.set(session, names);
  return names.has(name);
}

/** The logic of a theory. HOL counts only where its sources are not at hand. */
type Foundation = 'setTheory' | 'absentHol' | 'other';

function foundationOf(ancestry: Ancestry): Foundation {
  const { absent } = ancestry;
  if (ancestry.named('ZF_Base') || absent.some((name) => /^ZFC?\b/.test(name))) return 'setTheory';
  return absent.some((name) => !OTHER_LOGICS.test(name)) ? 'absentHol' : 'other';
}

/** What is known of HOL's own names where its sources are not at hand. It never makes a link. */
export class StandardNames {
  readonly #ancestry: Ancestry;
  #foundation: Foundation | undefined;

  constructor(ancestry: Ancestry) {
    this.#ancestry = ancestry;
  }

  /** Whether the logic is ZF, whose `datatype` and `inductive` differ from HOL's. */
  get isSetTheory(): boolean {
    return this.#restsOn('setTheory');
  }

  has(kind: 'const' | 'class', name: string): boolean {
    return HOL_NAMES[kind].has(name) && this.#restsOn('absentHol');
  }

  #restsOn(foundation: Foundation): boolean {
    this.#foundation ??= foundationOf(this.#ancestry);
    return this.#foundation === foundation;
  }
}
