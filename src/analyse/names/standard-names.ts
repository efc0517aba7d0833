import type { Ancestry } from './ancestry.js';
import { HOL_CLASSES, HOL_CONSTANTS } from './hol-names.js';

/** Logics whose theories do not have HOL's names. */
const OTHER_LOGICS = /^(Pure|IFOL|FOLP?|ZFC?|CCL|CTT|LCF|Cube|Sequents|LK)\b/;

const asSet = (table: string): ReadonlySet<string> => new Set(table.trim().split(/\s+/));
const NAMES = { const: asSet(HOL_CONSTANTS), class: asSet(HOL_CLASSES) };

/** What is known of HOL's own names where its sources are not at hand. It never makes a link. */
export class StandardNames {
  /** Whether the logic is ZF, whose `datatype` and `inductive` differ from HOL's. */
  readonly isSetTheory: boolean;
  readonly #importsHol: boolean;

  constructor(ancestry: Ancestry) {
    const { absent } = ancestry;
    this.isSetTheory = ancestry.named('ZF_Base') !== undefined || absent.some((name) => /^ZFC?\b/.test(name));
    this.#importsHol = !this.isSetTheory && absent.some((name) => !OTHER_LOGICS.test(name));
  }

  has(kind: 'const' | 'class', name: string): boolean {
    return this.#importsHol && NAMES[kind].has(name);
  }
}
