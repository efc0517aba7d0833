import { limits } from '../base/source/limits.js';
import type { Excerpt } from '../base/source/source-file.js';
import type { NameKind } from '../base/tree/declaration.js';
import { asWritten, isDelimited, type OuterToken } from '../read/isabelle/outer-lexer.js';
import { TokenCursor } from '../read/isabelle/token-cursor.js';
import type { Findings } from './findings.js';
import type { NameMeaning } from './names/name-spaces.js';
import type { Scope } from './names/scope.js';
import { markSort, markTerm, markType } from './syntax/terms.js';

/** Words that part the clauses of a command, and so are never a name or a term unless they are quoted. */
const RESERVED = new Set(
  `and assumes begin constrains defines fixes for if in includes infix infixl infixr is notes obtains opening rewrites
  shows structure when where binder monos morphisms parametric premises`.split(/\s+/),
);

export interface ReadingContext {
  scope: Scope;
  /** Without it only declarations are wanted, as for an import that is not shown. */
  findings: Findings | undefined;
  /** Takes document text that stands within a term. */
  onComment?: ((body: Excerpt) => void) | undefined;
}

/** Steps through the arguments of a command or an antiquotation, and marks the names in them. */
export class ArgumentReader extends TokenCursor {
  readonly scope: Scope;
  readonly findings: Findings | undefined;
  readonly #context: ReadingContext;
  readonly #terms: Excerpt[];
  readonly #depth: number;

  /** A reader for a part of a command shares the `terms` of the command's reader. */
  constructor(tokens: readonly OuterToken[], context: ReadingContext, terms: Excerpt[] = [], depth = 0) {
    super(tokens);
    this.scope = context.scope;
    this.findings = context.findings;
    this.#context = context;
    this.#terms = terms;
    this.#depth = depth;
  }

  /** A reader for some of the tokens. Beyond the limit on nesting it has none, so that the stack cannot overflow. */
  part(tokens: readonly OuterToken[]): ArgumentReader {
    return new ArgumentReader(
      this.#depth < limits.nesting ? tokens : [],
      this.#context,
      this.#terms,
      this.#depth + 1,
    );
  }

  /** A reader for what the next brackets hold, if such brackets come next. */
  inside(opener: '(' | '['): ArgumentReader | undefined {
    const tokens = this.bracketed(opener);
    return tokens && this.part(tokens);
  }

  /** Whether a word or a quoted text comes next, which could be a name, a term or a type. */
  seesAtom(ahead = 0): boolean {
    const token = this.peek(ahead);
    if (!token) return false;
    if (token.kind === 'sign') return /^(_|\*+|\\<\w+>)$/.test(token.text) && token.text !== '\\<equiv>';
    // Some reserved words were names in earlier releases, and only a name stands before a type.
    return isDelimited(token) || !RESERVED.has(token.text) || this.peek(ahead + 1)?.text === '::';
  }

  /** Reads such a word or text, if one comes next, and marks nothing in it. */
  atom(): Excerpt | undefined {
    return this.seesAtom() ? asWritten(this.next() as OuterToken) : undefined;
  }

  /** Reads such words or texts for as long as they come. */
  atoms(): Excerpt[] {
    const atoms: Excerpt[] = [];
    for (let atom = this.atom(); atom; atom = this.atom()) atoms.push(atom);
    return atoms;
  }

  /** Reads the use of a name, if one comes next, and gives it with what it means. */
  use(kind: NameKind): { name: string; meaning: NameMeaning | undefined } | undefined {
    const atom = this.atom();
    if (!atom) return undefined;
    const { text: name, at } = atom;
    return {
      name,
      meaning: this.findings ? this.findings.use(kind, name, at.offset) : this.scope.find(kind, name),
    };
  }

  /** Reads a term, if one comes next. Its names are marked by `finish`, since a later `for` may bind them. */
  term(): Excerpt | undefined {
    const term = this.atom();
    if (term && this.findings) this.#terms.push(term);
    return term;
  }

  /** Reads a type, if one comes next, and marks its names at once. */
  type(): Excerpt | undefined {
    const type = this.atom();
    if (type && this.findings) markType(type, this.findings);
    return type;
  }

  sort(): void {
    const sort = this.atom();
    if (sort && this.findings) markSort(sort, this.findings);
  }

  /** Marks the terms that have been read, with the variables that are bound now. */
  finish(): void {
    for (const term of this.#terms.splice(0))
      if (this.findings) markTerm(term, this.findings, this.#context.onComment);
  }

  /** Calls `read` for each item of a list with this separator. */
  each(separator: string, read: () => unknown): void {
    do read();
    while (this.accept(separator));
  }

  /** The distance to what follows the token at `ahead`. Brackets that open there are passed over as a whole. */
  afterBrackets(ahead: number): number {
    let depth = 0;
    let next = ahead;
    do {
      const text = this.peek(next++)?.text;
      if (text === '(' || text === '[') depth++;
      else if (text === ')' || text === ']') depth--;
      else if (text === undefined) return next - 1;
    } while (depth > 0);
    return next;
  }

  /** Whether this word or sign is still to come, outside any brackets and before `limit`. */
  hasAhead(wanted: string, limit?: string): boolean {
    for (let ahead = 0; this.peek(ahead); ahead = this.afterBrackets(ahead)) {
      const text = this.peek(ahead)?.text;
      if (text === wanted || text === limit) return text === wanted;
    }
    return false;
  }

  /** Reads so many tokens, or as many as are left. */
  take(count: number): OuterToken[] {
    const taken: OuterToken[] = [];
    while (taken.length < count && this.peek()) taken.push(this.next() as OuterToken);
    return taken;
  }

  /** Reads one token, or the brackets that open here with all that they hold. */
  item(): OuterToken[] {
    return this.take(this.afterBrackets(0));
  }

  /** Reads all that is left, and gives its pieces between the separators outside any brackets. */
  split(separator: string): OuterToken[][] {
    const pieces: OuterToken[][] = [[]];
    while (this.peek()) {
      if (this.accept(separator)) pieces.push([]);
      else for (const token of this.item()) pieces.at(-1)?.push(token);
    }
    return pieces;
  }
}
