import type { Branch, Declaration } from './nodes.js';

/** A name or keyword within a printed value, whose kind Isabelle has told. */
export interface PrintedMark {
  /** The macro that Isabelle wrote around it, such as `isaconst`. */
  macro: string;
  start: number;
  end: number;
}

/** What Isabelle prints for an antiquotation. */
export interface Printed {
  /** Formal text or typewriter text, each within a line or displayed; or LaTeX that is more than text. */
  form: 'inline' | 'display' | 'typewriter' | 'listing' | 'latex';
  /** Symbols are Unicode characters where they have one, and otherwise spelled `\<name>`. */
  text: string;
  /** In the order of the text, and apart from one another. */
  marks?: PrintedMark[];
}

export interface ExactValue extends Printed {
  origin: 'output' | 'captured';
}

/** One proposition as a theory writes it. */
export interface Statement {
  text: string;
  declaration: Declaration;
}

export type Value = ExactValue | { origin: 'source'; statements: readonly Statement[] };

/** The values of one theory's antiquotations, by the offset at which each starts. */
export type Values = ReadonlyMap<number, Value>;

/** The value of an antiquotation that only the prover can work out, or what stands in for it. */
export interface ProverValue extends Branch {
  type: 'proverValue';
  origin: Value['origin'] | 'placeholder';
  /** What a placeholder stands for, such as `thm`, or the theories that a statement is taken from. */
  about?: string;
}
