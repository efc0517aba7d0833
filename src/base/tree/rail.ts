import type { Location } from '../source/source-file.js';
import type { Branch } from './nodes.js';

/** One rule of a syntax diagram: a `railName` if it has one, then one expression. */
export interface Rail extends Branch {
  type: 'rail';
  at: Location;
  id?: string;
}

export interface RailName extends Branch {
  type: 'railName';
}

/** Its children one after the other; with none, a plain line. */
export interface RailSequence extends Branch {
  type: 'railSequence';
}

export interface RailChoice extends Branch {
  type: 'railChoice';
}

/** Its first child one or more times, with its second child on the way back. */
export interface RailRepeat extends Branch {
  type: 'railRepeat';
}

/** Its children are inline nodes: text, or an entity that the box links to. */
export interface RailBox extends Branch {
  type: 'railBox';
  /** An annotation is a remark on a branch, and no part of the syntax. */
  kind: 'terminal' | 'keyword' | 'nonterminal' | 'annotation';
}

/** Within a sequence: go on in a new line. */
export interface RailBreak {
  type: 'railBreak';
}

export type RailNode = Rail | RailName | RailSequence | RailChoice | RailRepeat | RailBox | RailBreak;
