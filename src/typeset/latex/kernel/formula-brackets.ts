import type { Expander } from '../../../read/tex/expander.js';
import { Cat, detokenize, isCharacter, type Token } from '../../../read/tex/tokens.js';

// A row of a formula may start with a bracket, as `[0,1)` does, where an optional argument could stand too.

/** No position or length has more tokens than this. */
const LONGEST_OPTION = 20;

type Test = (content: readonly Token[], tex: Expander) => boolean;

export const isPosition: Test = (content) => /^[tcb]$/.test(detokenize(content).trim());

export const isLength: Test = (content, tex) =>
  /^[-+.\d ]+(pt|mm|cm|in|em|ex) ?$/.test(detokenize(content)) ||
  content.some((token) => tex.meaningOf(token).kind === 'register');

/** Reads an optional argument if it passes the test. Any other bracket is left to the formula. */
export function optionalIf(tex: Expander, passes: Test): Token[] | undefined {
  const opener = tex.nextSolid();
  const read: Token[] = [];
  while (isCharacter(opener, '[') && read.length < LONGEST_OPTION) {
    const token = tex.input.next();
    if (!token) break;
    if (isCharacter(token, ']') && passes(read, tex)) return read;
    read.push(token);
    // What follows the end of the formula may have other category codes.
    if (isCharacter(token, ']') || token.cat === Cat.EndGroup) break;
  }
  tex.input.push(opener ? [opener, ...read] : []);
  return undefined;
}
