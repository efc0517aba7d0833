import { contentOf, isDelimited, isSignificant, type OuterToken } from './outer-lexer.js';

/** Steps through the tokens that are neither space nor comment. */
export class TokenCursor {
  readonly #tokens: OuterToken[];
  #index = 0;

  constructor(tokens: readonly OuterToken[]) {
    this.#tokens = tokens.filter(isSignificant);
  }

  peek(ahead = 0): OuterToken | undefined {
    return this.#tokens[this.#index + ahead];
  }

  next(): OuterToken | undefined {
    const token = this.peek();
    if (token) this.#index++;
    return token;
  }

  /** Whether the next token is one of these words or signs, unquoted. */
  sees(...texts: string[]): boolean {
    return texts.includes(this.peek()?.text ?? '');
  }

  accept(text: string): boolean {
    return this.peek()?.text === text && this.next() !== undefined;
  }

  /** The next token's content if it can be a name, such as `foo`, `"foo bar"` or `3`. */
  name(): string | undefined {
    const token = this.peek();
    if (!token || (token.kind === 'sign' && /^[()[\],]$/.test(token.text))) return undefined;
    this.#index++;
    return isDelimited(token) ? contentOf(token).text : token.text;
  }

  /** The tokens between a pair of brackets, if the next token opens one. */
  bracketed(opener: '(' | '['): OuterToken[] | undefined {
    if (!this.accept(opener)) return undefined;
    const closer = opener === '(' ? ')' : ']';
    const inside: OuterToken[] = [];
    let depth = 1;
    for (let token = this.next(); token; token = this.next()) {
      if (token.text === opener) depth++;
      if (token.text === closer && --depth === 0) break;
      inside.push(token);
    }
    return inside;
  }

  /** Reads `[a, b = value]` if it comes next. A name alone means `true`. */
  options(): Map<string, string> {
    const options = new Map<string, string>();
    const list = new TokenCursor(this.bracketed('[') ?? []);
    while (list.peek()) {
      const name = list.name();
      if (name === undefined) list.next();
      else options.set(name, list.accept('=') ? (list.name() ?? '') : 'true');
    }
    return options;
  }

  rest(): OuterToken[] {
    return this.#tokens.splice(this.#index);
  }
}
