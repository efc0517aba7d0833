import type { Expander } from '../../read/tex/expander.js';
import {
  detokenize,
  isCharacter,
  splitTokens,
  type Token,
  trimTokens,
  unbraced,
} from '../../read/tex/tokens.js';

/** Reads `key=value, flag`. */
export function keyValues(tex: Expander, tokens: readonly Token[] = []): Map<string, Token[]> {
  return new Map(keyValueList(tex, tokens));
}

/** The keys with their values in order, where a key may come more than once. */
export function keyValueList(tex: Expander, tokens: readonly Token[] = []): [key: string, value: Token[]][] {
  const entries: [string, Token[]][] = [];
  for (const entry of splitTokens(tokens, (token) => isCharacter(token, ','))) {
    const [key = []] = splitTokens(entry, (token) => isCharacter(token, '='));
    const name = tex.string(trimTokens(key));
    if (name) entries.push([name, unbraced(trimTokens(entry.slice(key.length + 1)))]);
  }
  return entries;
}

export function commaList(text: string | undefined): string[] {
  return (text ?? '')
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);
}

/** The options of `\usepackage`. A comma within braces belongs to its value. */
export function optionList(tokens: readonly Token[] = []): string[] {
  return splitTokens(tokens, (token) => isCharacter(token, ','))
    .map((option) => detokenize(trimTokens(option)))
    .filter(Boolean);
}

/** The two parts of a value such as `[Short]Long`. The first may be left out. */
export function shortAndLong(
  tex: Expander,
  value: readonly Token[] | undefined,
): [short: Token[] | undefined, long: Token[] | undefined] {
  return value ? tex.input.within(value, () => [tex.optional(), tex.input.rest()]) : [undefined, undefined];
}
