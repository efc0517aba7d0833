import { splitTheoryName } from '../read/isabelle/theory-locator.js';
import type { TheoryNames } from './names/theory-names.js';

/** A theory that another site shows. Its declarations have their addresses, and its imports are not yet looked up. */
export interface LinkedTheory {
  names: TheoryNames;
  /** It changes whenever the site's file does. */
  digest: string;
}

/** The theories of one manual in another site. They are read when one of them is first imported. */
export interface LinkedManual {
  name: string;
  theoryNames: readonly string[];
  read(): readonly LinkedTheory[];
}

/** The theories of the sites that are given with `--link`. */
export class LinkedTheories {
  readonly #manuals: readonly LinkedManual[];
  readonly #read = new Map<LinkedManual, readonly LinkedTheory[]>();

  constructor(manuals: readonly LinkedManual[]) {
    this.#manuals = manuals;
  }

  /** The theory that an import means. A name without a session must be in only one manual. */
  find(imported: string): LinkedTheory | undefined {
    const { qualifier: session, base: name } = splitTheoryName(imported);
    const [manual, other] = this.#manuals.filter(
      (each) => (session === undefined || each.name === session) && each.theoryNames.includes(name),
    );
    if (!manual || (other && session === undefined)) return undefined;
    const theories = this.#read.get(manual) ?? manual.read();
    this.#read.set(manual, theories);
    return theories.find(({ names }) => names.origin.name === name);
  }
}
