import { append } from '../../base/source/multimap.js';
import type { Keywords } from './keywords.js';
import type { OuterToken } from './outer-lexer.js';

/** A keyword that starts as an identifier and goes on with a sign. */
const COMPOUND = /^([A-Za-z][\w']*)[^\w'\s\\.]/;

/** Makes one token of each keyword such as `text*` or `text-macro*`, since Isabelle takes the longest that fits. */
export function joinCompoundKeywords(tokens: OuterToken[], keywords: Keywords): OuterToken[] {
  const byFirstWord = new Map<string, string[]>();
  for (const name of keywords.keys()) {
    const [, word] = COMPOUND.exec(name) ?? [];
    if (word) append(byFirstWord, word, name);
  }
  const namesAt = (token: OuterToken, index: number): string[] | undefined =>
    tokens[index + 1]?.kind === 'sign' ? byFirstWord.get(token.text) : undefined;
  if (!tokens.some(namesAt)) return tokens;
  const joined: OuterToken[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as OuterToken;
    const names = namesAt(token, index);
    const count = names ? Math.max(...names.map((name) => tokensSpelling(name, tokens, index))) : 1;
    if (count <= 1) joined.push(token);
    else {
      const pieces = tokens.slice(index, index + count).map(({ text }) => text);
      joined.push({ ...token, text: pieces.join('') });
      index += count - 1;
    }
  }
  return joined;
}

/** How many tokens from `start` spell the name exactly, or 0 if they do not. */
function tokensSpelling(name: string, tokens: readonly OuterToken[], start: number): number {
  let spelled = '';
  let count = 0;
  while (spelled.length < name.length && start + count < tokens.length)
    spelled += tokens[start + count++]?.text;
  return spelled === name ? count : 0;
}
