import type { Block } from './block.js';
import type { CodeRun } from './code-run.js';
import type { DeclarationNode } from './declaration.js';
import type { Drawing } from './drawing.js';
import type { Inline } from './inline.js';
import type { MathNode } from './math.js';
import type { Pending } from './pending.js';
import type { RailNode } from './rail.js';
import type { ProverValue } from './value.js';

export type * from './block.js';
export type * from './code-run.js';
export type * from './declaration.js';
export type * from './drawing.js';
export type * from './inline.js';
export type * from './math.js';
export type * from './pending.js';
export type * from './rail.js';
export type * from './value.js';

/** A unist node. Those that can be at fault carry `at`, since one tree is read from many files. */
export type Node =
  Block | Inline | MathNode | RailNode | Drawing | ProverValue | DeclarationNode | CodeRun | Pending;

export interface Shareable {
  /** Set on a word of code whose node stands in many places. What is done to it holds for all of them. */
  isShared?: boolean | undefined;
}

export interface Branch extends Shareable {
  children: Node[];
}

export type Parent = Extract<Node, Branch>;

export type NodeOf<T extends Node['type']> = Extract<Node, { type: T }>;

/** A place in the site: a page's path from the site's root, and an id on it. */
export interface Address {
  page: string;
  id?: string | undefined;
  /** The address of another site. `page` is then a finished link from its root. */
  site?: string | undefined;
}
