import { limits } from '../../base/source/limits.js';
import type { Input } from './input.js';

/** Unwinds expansion that has gone past a limit. The typesetter reports it and reads on. */
export class LimitExceeded extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

/** In steps, where expanding a macro is one. What a loop prints costs more, since it must be rendered too. */
export const COST = { token: 0.2, group: 10, node: 50, heading: 10_000 } as const;

/** Keeps the work that macros do in proportion to the text that has been read. */
export class Budget {
  readonly #input: Input;
  #progress = 0;
  #repeatedAt = -1;
  #steps: number = limits.macroSteps;
  #allowance: number = limits.macroSteps;

  constructor(input: Input) {
    this.#input = input;
  }

  get isSpent(): boolean {
    return this.#steps < 0;
  }

  charge(steps: number): void {
    const read = this.#input.progress - this.#progress;
    this.#progress += read;
    // Savings are capped, but a long argument pays for itself while it is typeset.
    if (read > 0)
      this.#steps = Math.max(0, Math.min(this.#steps, limits.macroSteps)) + read * limits.stepsPerToken;
    this.#steps -= steps;
  }

  /** Charges only if no file has been read since the last such charge: for what is cheap once, but not in a loop. */
  chargeIfRepeated(steps: number): void {
    this.charge(this.#repeatedAt === this.#input.progress ? steps : 0);
    this.#repeatedAt = this.#input.progress;
  }

  grant(steps: number): void {
    this.charge(0);
    this.#steps = steps;
  }

  /** After a runaway. Each gets less than the last, so that many cost little more than one. */
  renew(): void {
    this.#allowance /= 4;
    this.grant(this.#allowance);
  }
}
