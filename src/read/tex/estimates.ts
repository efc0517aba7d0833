import type { Token } from './tokens.js';

/** Follows the measures that only TeX's own boxes and pages could give, and for which we have a guess. */
export class Estimates {
  /** Told of each conditional whose test has read a guess, before a branch is skipped. */
  onTest: ((conditional: Token) => void) | undefined;
  readonly #registers = new Set<string>();
  #reads = 0;

  /** Notes that the quantity that is being read is a guess. */
  read(): void {
    this.#reads++;
  }

  readRegister(key: string): void {
    if (this.#registers.has(key)) this.read();
  }

  markRegisters(keys: string): void {
    for (const key of keys.split(/\s+/)) this.#registers.add(key);
  }

  /** The result of `compute`, and whether a guess went into it. What encloses this call does not learn of that. */
  watch<T>(compute: () => T): { value: T; isGuess: boolean } {
    const before = this.#reads;
    const value = compute();
    const isGuess = this.#reads > before;
    this.#reads = before;
    return { value, isGuess };
  }

  /** The new value for a register, which is a guess from now on if one went into it. */
  forRegister(key: string, compute: () => number): number {
    const { value, isGuess } = this.watch(compute);
    if (isGuess) this.#registers.add(key);
    else this.#registers.delete(key);
    return value;
  }
}
