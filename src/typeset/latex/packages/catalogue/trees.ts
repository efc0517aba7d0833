import type { Catalogue } from '../../declarations.js';
import { bussproofs } from '../bussproofs.js';
import { ebproof } from '../ebproof.js';
import { forest } from '../forest/forest.js';
import { syntax } from '../syntax.js';

/** Proof trees, other trees, and grammars. */
export const TREES: Catalogue = { bussproofs, ebproof, forest, syntax };
