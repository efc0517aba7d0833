import type { Theory } from '../../read/isabelle/theories.js';
import { memo } from './memo.js';

/** The imports that are at hand, those in a library too. */
export class ImportsAtHand {
  readonly #parents: (theory: Theory) => Theory[];

  constructor(findInLibrary: (imported: string) => Theory | undefined) {
    const find = memo(findInLibrary);
    this.#parents = memo((theory) => [
      ...theory.imports,
      ...theory.absent.flatMap((name) => find(name) ?? []),
    ]);
  }

  /** The theories and all that they import. */
  closure(theories: Iterable<Theory>): Set<Theory> {
    const found = new Set(theories);
    for (const theory of found) for (const parent of this.#parents(theory)) found.add(parent);
    return found;
  }

  /**
   * Gives a function that sums up a theory's ancestors, without the theory itself. `describe` is called once for each
   * theory however many import it, so the time is linear. `combine` must not mind meeting a fact twice.
   */
  summarizer<T>(describe: (theory: Theory) => T, combine: (facts: T[]) => T): (theory: Theory) => T {
    const withAncestors = new Map<Theory, T>();
    const entered = new Set<Theory>();
    // A library's imports may form a cycle, whose last link is then left out.
    const ofParents = (theory: Theory): T[] =>
      this.#parents(theory)
        .filter((parent) => withAncestors.has(parent))
        .map((parent) => withAncestors.get(parent) as T);
    return (theory) => {
      // A chain of imports may be longer than JavaScript's stack.
      const stack = [...this.#parents(theory)];
      for (let top = stack.at(-1); top; top = stack.at(-1)) {
        if (entered.has(top)) {
          stack.pop();
          if (!withAncestors.has(top)) withAncestors.set(top, combine([...ofParents(top), describe(top)]));
        } else {
          entered.add(top);
          stack.push(...this.#parents(top).filter((parent) => !entered.has(parent)));
        }
      }
      return combine(ofParents(theory));
    };
  }
}
