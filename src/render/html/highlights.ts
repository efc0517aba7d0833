import type { TokenKind } from '../../base/tree/nodes.js';
import { type Content, phrase } from './hast.js';

/** A highlighted piece of code. Bound variables are so many that they get an element of their own, with no class. */
export function highlighted(kind: TokenKind, content: Content[]): Content {
  return kind === 'bound' ? phrase('var', {}, content) : phrase('span', { className: [kind] }, content);
}
