import type { Entity, NameUse, Node } from './nodes.js';

/**
 * A stretch of a proof that has only text, highlighting and names. Proofs are nine tenths of a library's nodes, so they
 * are no children here, and no walk over the tree passes through them.
 */
export interface CodeRun {
  type: 'codeRun';
  words: Node[];
  /** The words as they read. */
  text: string;
  /** Each name that it uses, once. Only a command, method or attribute is an entity, and it is one of the words. */
  names: (NameUse | Entity)[];
}
