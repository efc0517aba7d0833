import type { NameIndex } from './name-index.js';
import type { TheoryNames } from './theory-names.js';

/** Imports that cannot hide a theory's names: it builds on them, or they hold only notation. */
const FOUNDATIONS =
  /^(Pure|(HOL\.)?(Complex_)?Main|I?FOL|(ZF\.)?ZFC?|(HOLCF\.)?HOLCF)$|\b(LaTeX|Optional)[Ss]ugar$/;

/** More than a theory can add to the name spaces. */
const POSITIONS = 2 ** 26;

/**
 * A theory and all that it imports, each after its own imports. Isabelle merges name spaces in this order, so of two
 * declarations of a name, the one that comes later here wins.
 */
export class Ancestry {
  readonly #ranks = new Map<TheoryNames | string, number>();
  readonly #byName = new Map<string, TheoryNames>();
  /** The imports that are not at hand and that could declare anything. */
  readonly #unknown: string[] = [];

  constructor(theory: TheoryNames, index: NameIndex) {
    const seen = new Set<TheoryNames | string>([theory]);
    const stack = [{ theory, imports: theory.imports.values() }];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { done, value } = top.imports.next();
      const imported = done ? undefined : (index.theory(value.key) ?? value.name);
      if (imported === undefined) {
        this.#ranks.set(top.theory, this.#ranks.size);
        this.#byName.set(top.theory.origin.name, top.theory);
        stack.pop();
      } else if (!seen.has(imported)) {
        seen.add(imported);
        if (typeof imported !== 'string')
          stack.push({ theory: imported, imports: imported.imports.values() });
        else {
          if (!FOUNDATIONS.test(imported)) this.#unknown.push(imported);
          this.#ranks.set(imported, this.#ranks.size);
        }
      }
    }
  }

  /** The imports, direct or not, that are not at hand. */
  get absent(): string[] {
    return [...this.#ranks.keys()].filter((member) => typeof member === 'string');
  }

  has(theory: TheoryNames): boolean {
    return this.#ranks.has(theory);
  }

  /** The theory of this base name, if it is one of them. */
  named(name: string): TheoryNames | undefined {
    return this.#byName.get(name);
  }

  /** Orders all that the theories add to the name spaces. */
  time(theory: TheoryNames, position: number): number {
    return (this.#ranks.get(theory) ?? 0) * POSITIONS + position;
  }

  /** The imports that are not at hand and come after this theory, and so could hide its names. */
  unknownAfter(theory: TheoryNames): string[] {
    const rank = this.#ranks.get(theory) ?? 0;
    return this.#unknown.filter((name) => (this.#ranks.get(name) ?? 0) > rank);
  }
}
