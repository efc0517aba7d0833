import type { Syntax } from '../../../../base/tree/nodes.js';
import { Cat, detokenize, type Token } from '../../../../read/tex/tokens.js';
import type { Typesetter } from '../../typesetter.js';

/** Keys with their values, in the order in which they were set. A key may come more than once. */
export type ListingOptions = readonly (readonly [key: string, value: Token[]])[];

export function lastValue(options: ListingOptions, key: string): Token[] | undefined {
  return options.findLast(([name]) => name === key)?.[1];
}

/** The characters that the tokens stand for, where `\#` is `#`. */
export function literally(tokens: readonly Token[] = []): string {
  return detokenize(tokens.filter(({ cat }) => cat !== Cat.BeginGroup && cat !== Cat.EndGroup))
    .replace(/\\([^A-Za-z])/g, '$1')
    .trim();
}

export function isOn(options: ListingOptions, key: string): boolean {
  const value = lastValue(options, key);
  return value !== undefined && !/^f/i.test(literally(value));
}

/** The arguments in a value such as `*[s]{(*}{*)}`, without its stars and options. */
export function argumentsIn({ tex }: Typesetter, value: readonly Token[], hasOptions = false): Token[][] {
  return tex.input.within(value, () => {
    while (hasOptions && (tex.star() || tex.optional()));
    const found: Token[][] = [];
    for (let token = tex.nextSolid(); token; token = tex.nextSolid())
      found.push(token.cat === Cat.BeginGroup ? tex.groupContent(token) : [token]);
    return found;
  });
}

function delimiter(doc: Typesetter, kind: 'comment' | 'string', value: Token[]): Syntax['delimiters'] {
  const type = /\[(\w+)\]/.exec(literally(value))?.[1] ?? '';
  const parts = argumentsIn(doc, value, true).map(literally);
  const isPair = /^[sn]/.test(type);
  const opener = (isPair ? parts[0] : parts.join('')) ?? '';
  const closer = isPair ? parts[1] : kind === 'comment' ? '\n' : opener;
  return opener && closer ? [{ kind, opener, closer }] : [];
}

export function syntaxOf(doc: Typesetter, options: ListingOptions): Syntax {
  let syntax: Syntax = { keywords: [], delimiters: [], ignoresCase: false };
  for (const [key, value] of options) {
    const words = (): string[] =>
      literally(value)
        .replace(/^\[\w*\]/, '')
        .split(/[\s,]+/)
        .filter(Boolean);
    if (key === 'language')
      syntax = { keywords: [], delimiters: [], ignoresCase: false, language: words().join('').toLowerCase() };
    else if (/^(more)?(nd)?keywords$/.test(key)) syntax.keywords = [...syntax.keywords, ...words()];
    else if (key === 'sensitive') syntax.ignoresCase = /^f/i.test(literally(value));
    else if (/^(more)?(comment|string)$/.test(key))
      syntax.delimiters = [
        ...delimiter(doc, key.endsWith('comment') ? 'comment' : 'string', value),
        ...syntax.delimiters,
      ];
  }
  return syntax;
}
