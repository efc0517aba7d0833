import type { NameKind } from '../../base/tree/declaration.js';
import type { NameMeaning, NameSpaces, Standpoint } from './name-spaces.js';
import type { Locale } from './theory-names.js';

type Interpretation = Standpoint['interpretations'][number];

/** What to undo at the end of a block, a proof or a command. */
interface Frame {
  bound: [kind: NameKind, name: string][];
  interpretations: number;
  locale: Locale | undefined;
}

/** Facts that every proof has of its own. */
const PROOF_FACTS = new Set(['this', 'that', 'assms', 'calculation', 'nothing', 'method_facts']);

/** The parts of a case, such as `Cons.IH`. */
const CASE_PART = /\.(IH|hyps|prems)$/;

/** What each name means at one place: the variables and facts of blocks and proofs, and then the name spaces. */
export class Scope {
  readonly names: NameSpaces;
  #locale: Locale | undefined;
  readonly #frames: Frame[] = [];
  /** How many of the open frames bind each name. A variable counts as a constant's name. */
  readonly #bound = new Map<NameKind, Map<string, number>>();
  readonly #interpretations: Interpretation[] = [];

  constructor(names: NameSpaces) {
    this.names = names;
    this.open();
  }

  get locale(): Locale | undefined {
    return this.#locale;
  }

  /** Starts a frame, and gives what `closeTo` takes to end it. */
  open(): number {
    const frame = { bound: [], interpretations: this.#interpretations.length, locale: this.#locale };
    return this.#frames.push(frame) - 1;
  }

  /** Ends that frame and all within it. */
  closeTo(depth: number): void {
    for (const { bound, interpretations, locale } of this.#frames.splice(depth).reverse()) {
      for (const [kind, name] of bound) this.#count(kind, name, -1);
      this.#interpretations.length = interpretations;
      this.#locale = locale;
    }
  }

  /** Goes into a locale, or without one to the theory's top level, until the present frame ends. */
  enter(locale: Locale | undefined): void {
    this.#locale = locale;
    for (const name of locale?.parameters ?? []) this.bind('const', name);
  }

  /** Lets a variable or a local fact hide the name until the present frame ends. */
  bind(kind: NameKind, name: string): void {
    this.#frames.at(-1)?.bound.push([kind, name]);
    this.#count(kind, name, 1);
  }

  interpret(interpretation: Interpretation): void {
    this.#interpretations.push(interpretation);
  }

  isBound(kind: NameKind, name: string): boolean {
    if (kind === 'fact' && (PROOF_FACTS.has(name) || CASE_PART.test(name))) return true;
    return Boolean(this.#bound.get(kind)?.get(name));
  }

  /** Nothing for a variable, a local fact, or a name that no theory at hand declares. */
  find(kind: NameKind, name: string): NameMeaning | undefined {
    if (this.isBound(kind, name)) return undefined;
    return this.names.find(kind, name, {
      locale: this.#locale?.name,
      interpretations: this.#interpretations,
    });
  }

  #count(kind: NameKind, name: string, change: number): void {
    const counts = this.#bound.get(kind) ?? new Map<string, number>();
    this.#bound.set(kind, counts.set(name, (counts.get(name) ?? 0) + change));
  }
}
