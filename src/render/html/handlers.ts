import type { Node } from '../../base/tree/nodes.js';
import { BLOCK_HANDLERS } from './blocks.js';
import { DECLARATION_HANDLERS } from './declarations.js';
import { DRAWING_HANDLERS } from './drawings.js';
import { INLINE_HANDLERS } from './inline.js';
import { listing } from './listings.js';
import { LIST_HANDLERS } from './lists.js';
import { MATH_HANDLERS } from './math.js';
import { panel } from './panels.js';
import { RAIL_HANDLERS } from './rails.js';
import type { Handlers } from './renderer.js';
import { TABLE_HANDLERS } from './tables.js';
import { VALUE_HANDLERS } from './values.js';

function leftPending(node: Node): never {
  throw new Error(`A ${node.type} node was left in the finished tree`);
}

/** One handler for each type of node; the type checker sees to it that none is missing. */
export const HANDLERS: Handlers = {
  ...INLINE_HANDLERS,
  ...BLOCK_HANDLERS,
  ...LIST_HANDLERS,
  ...TABLE_HANDLERS,
  ...MATH_HANDLERS,
  ...RAIL_HANDLERS,
  ...DRAWING_HANDLERS,
  ...VALUE_HANDLERS,
  ...DECLARATION_HANDLERS,
  codeRun: ({ words }, html) => html.code(words),
  listing,
  panel,
  pendingSymbol: leftPending,
  pendingText: leftPending,
  codeChunk: leftPending,
  tagEdge: leftPending,
};
