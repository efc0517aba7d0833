import type { Parent } from '../../base/tree/nodes.js';
import type { Expander } from '../../read/tex/expander.js';
import { constantMacro } from '../../read/tex/meaning.js';
import { newRegisters } from '../../read/tex/registers.js';
import { Scoped } from '../../read/tex/save-stack.js';
import { control } from '../../read/tex/tokens.js';

/** What a `\label` refers to. */
export interface Labelled {
  counter: string;
  /** The counter that it takes its number from, if that is another's, as a lemma's may be the theorems'. */
  sharedCounter?: string | undefined;
  /** The label's anchor goes to the start of this node. */
  owner: Parent | undefined;
  /** Whether it is one of the appendices, rather than a part of one. */
  isAppendix?: boolean;
  /** The values of the counters that it is numbered within, then its own. A tag has none. */
  place?: readonly number[] | undefined;
}

/** LaTeX's counters. Each is the register `\c@name` and prints through `\thename`, as styles expect. */
export class Counters {
  readonly labelled: Scoped<Labelled>;
  readonly #tex: Expander;
  readonly #resets = new Map<string, Set<string>>();
  /** For each counter, the one that it is numbered within. */
  readonly parents: Map<string, string> = new Map();
  /** All that have been created. */
  readonly names: Set<string> = new Set();

  constructor(tex: Expander) {
    this.#tex = tex;
    this.labelled = new Scoped<Labelled>(tex.scope, { counter: '', owner: undefined });
  }

  create(name: string, within?: string, format = `\\arabic{${name}}`): void {
    newRegisters(this.#tex, 'count', `c@${name}`);
    this.#tex.macros({ [`the${name}`]: format, [`p@${name}`]: '' });
    this.names.add(name);
    if (within) this.resetWith(name, within);
  }

  /** Makes `name` another name for the counter, so that references can tell the two apart. */
  alias(name: string, counter: string): void {
    if (!this.has(counter))
      this.#tex.diagnostics.warn('undefined-counter', `There is no counter ${counter}`, this.#tex.at());
    if (name === counter) return;
    if (!this.has(counter)) this.create(counter);
    this.#tex.defineOne(`c@${name}`, this.#tex.meaning(`c@${counter}`));
    for (const prefix of ['the', 'p@'])
      this.#tex.defineOne(prefix + name, constantMacro([control(prefix + counter)]));
    const dependents = this.#resets.get(counter) ?? new Set();
    this.#resets.set(counter, dependents).set(name, dependents);
    const parent = this.parents.get(counter);
    if (parent) this.parents.set(name, parent);
  }

  /** Numbers the counter as `2.1`, from the other one. */
  numberWithin(name: string, within: string): void {
    this.resetWith(name, within);
    this.#tex.macros({ [`the${name}`]: `\\csname the${within}\\endcsname.\\arabic{${name}}` });
  }

  resetWith(name: string, within: string, resets = true): void {
    const dependents = this.#resets.get(within) ?? new Set();
    if (resets) dependents.add(name);
    else dependents.delete(name);
    this.#resets.set(within, dependents);
    if (resets) this.parents.set(name, within);
    else if (this.parents.get(name) === within) this.parents.delete(name);
  }

  has(name: string): boolean {
    return this.#tex.meaning(`c@${name}`).kind === 'register';
  }

  value(name: string): number {
    return this.#tex.registers.get(this.#key(name)) ?? 0;
  }

  set(name: string, value: number): void {
    this.#tex.registers.set(this.#key(name), value, true);
  }

  step(name: string): void {
    this.set(name, this.value(name) + 1);
    const dependents = new Set(this.#resets.get(name));
    for (const dependent of dependents) {
      this.set(dependent, 0);
      for (const next of this.#resets.get(dependent) ?? []) if (next !== name) dependents.add(next);
    }
  }

  /** Steps the counter and makes it what labels refer to, as `\refstepcounter` does. */
  stepAndLabel(name: string, owner?: Parent): void {
    this.step(name);
    this.label(name, owner);
  }

  /** Makes the counter's present value what labels refer to. */
  label(name: string, owner?: Parent): void {
    const prefix = this.#tex.isDefined(`p@${name}`) ? [control(`p@${name}`)] : [];
    this.#tex.assign(
      '@currentlabel',
      constantMacro(this.#tex.expandFully([...prefix, control(`the${name}`)])),
      false,
    );
    this.labelled.value = { counter: name, owner, place: this.placeOf(name) };
  }

  placeOf(name: string): number[] {
    // A set is walked on to what is added to it, and it ends a circle of counters.
    const chain = new Set([name]);
    for (const counter of chain) chain.add(this.parents.get(counter) ?? counter);
    return [...chain].reverse().map((counter) => this.value(counter));
  }

  /** Styles let one counter stand for another with `\let\c@a\c@b`. */
  #key(name: string): string {
    const meaning = this.#tex.meaning(`c@${name}`);
    return meaning.kind === 'register' ? meaning.key : `c@${name}`;
  }
}
