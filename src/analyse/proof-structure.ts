import type { Command } from '../read/isabelle/commands.js';
import type { Scope } from './names/scope.js';

interface Open {
  /** A goal up to the end of its proof, or a block within a proof. */
  kind: 'goal' | 'block';
  depth: number;
  /** What a goal does once it is proved. */
  actions: readonly (() => void)[];
}

/** Follows the goals and blocks of proofs, and ends their frames of the scope with them. */
export class ProofStructure {
  readonly #scope: Scope;
  readonly #open: Open[] = [];

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  get isOpen(): boolean {
    return this.#open.length > 0;
  }

  /** The frame at `depth` has the goal's variables. */
  openGoal(depth: number, actions: readonly (() => void)[]): void {
    this.#open.push({ kind: 'goal', depth, actions });
  }

  /** Takes a command that has been read and that is no goal. */
  follow({ name, kind }: Command): void {
    if (name === 'next' && this.#open.at(-1)?.kind === 'block') this.#close();
    if (name === 'proof' || name === 'next' || kind === 'open')
      this.#open.push({ kind: 'block', depth: this.#scope.open(), actions: [] });
    else if (kind === 'close' && this.#open.at(-1)?.kind === 'block') this.#close();
    else if (kind === 'qed') this.#closeGoal();
    else if (kind === 'abandon') this.#abandon();
  }

  /** Ends all that is open, as if it had been proved. A command that is taken for a goal need not be one. */
  closeAll(): void {
    while (this.isOpen) this.#close();
  }

  /** Ends the innermost goal, and the blocks that are still open in its proof. */
  #closeGoal(): void {
    while (this.isOpen) if (this.#close() === 'goal') return;
  }

  /** After `oops` nothing is proved, so no goal's actions are run. */
  #abandon(): void {
    const [outermost] = this.#open.splice(0);
    if (outermost) this.#scope.closeTo(outermost.depth);
  }

  #close(): Open['kind'] {
    const { kind, depth, actions } = this.#open.pop() as Open;
    this.#scope.closeTo(depth);
    for (const action of actions) action();
    return kind;
  }
}
