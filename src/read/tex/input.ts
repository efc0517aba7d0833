import { limits } from '../../base/source/limits.js';
import type { Location } from '../../base/source/source-file.js';
import { isParent } from '../../base/tree/walk.js';
import type { Catcodes } from './catcodes.js';
import type { CommentListener, Lexer } from './lexer.js';
import type { Scoped } from './save-stack.js';
import { Cat, type Token } from './tokens.js';

type Frame =
  | { kind: 'tokens'; tokens: readonly Token[]; index: number }
  | { kind: 'file'; lexer: Lexer; onEnd: (() => void) | undefined }
  /** Input seems to end here. */
  | { kind: 'barrier' };

/** What a search makes of a token: it is the last, it shows that the end will never come, or neither. */
export type Verdict = 'last' | 'never' | undefined;

/** How far a search goes in a document whose searches keep failing. */
const SHORTEST_SEARCH = 100;

const weight = ({ node }: Token): number => (node && isParent(node) ? 1 + node.children.length : 1);

/** The stack of files and token lists that TeX reads from. */
export class Input {
  readonly #frames: Frame[] = [];
  readonly #catcodes: Scoped<Catcodes>;
  readonly #onComment: CommentListener;
  #lastLexer: Lexer | undefined;
  #lastFromFile: Token | undefined;
  /** How many tokens have been read from files: the measure of progress. */
  progress = 0;
  fileDepth = 0;
  #readInVain = 0;

  constructor(catcodes: Scoped<Catcodes>, onComment: CommentListener) {
    this.#onComment = onComment;
    this.#catcodes = catcodes;
  }

  /** How far the latest file has been read. */
  get location(): Location | undefined {
    return this.#lastLexer?.location;
  }

  /** The file that the next token will come from, unless tokens are waiting. */
  get lexer(): Lexer | undefined {
    const frame = this.#top();
    return frame?.kind === 'file' ? frame.lexer : undefined;
  }

  /** The innermost file, whatever is waiting before it. */
  get innermostFile(): Lexer | undefined {
    return this.#frames.findLast((frame) => frame.kind === 'file')?.lexer;
  }

  next(): Token | undefined {
    for (let frame = this.#top(); frame && frame.kind !== 'barrier'; frame = this.#top()) {
      if (frame.kind === 'tokens') return frame.tokens[frame.index++];
      const token = frame.lexer.next(this.#catcodes.value, this.#onComment);
      if (token) {
        this.#lastLexer = frame.lexer;
        this.#lastFromFile = token;
        this.progress += weight(token);
        return token;
      }
      this.#pop();
    }
    return undefined;
  }

  /** Takes the tokens up to the last one, which must be in this file. If it never comes, nothing is taken. */
  takeUntil(judge: (token: Token) => Verdict): Token[] | undefined {
    const reach =
      this.#readInVain > 0 ? Math.max(SHORTEST_SEARCH, limits.futileReading - this.#readInVain) : Infinity;
    const tokens: Token[] = [];
    let verdict: Verdict;
    const take = (token: Token | undefined): void => {
      verdict = token && tokens.push(token) <= reach ? judge(token) : 'never';
    };
    let frame = this.#top();
    for (; !verdict && frame?.kind === 'tokens'; frame = this.#top()) take(frame.tokens[frame.index++]);
    const waiting = tokens.length;
    if (!verdict && frame?.kind === 'file') {
      const rewind = frame.lexer.mark();
      while (!verdict) take(frame.lexer.next(this.#catcodes.value, this.#onComment));
      if (verdict === 'never') rewind();
    }
    if (verdict === 'last') {
      for (let index = waiting; index < tokens.length; index++)
        this.progress += weight(tokens[index] as Token);
      return tokens;
    }
    this.#readInVain += tokens.length;
    this.push(tokens.slice(0, waiting));
    return undefined;
  }

  push(tokens: readonly Token[]): void {
    if (tokens.length === 0) return;
    this.#top();
    this.#frames.push({ kind: 'tokens', tokens, index: 0 });
  }

  back(token: Token | undefined): void {
    if (token) this.push([token]);
  }

  /** Returns to the file what a look for an optional argument has taken from it, so that it can be read verbatim. */
  returnPeeked(): void {
    const index = this.#frames.findLastIndex(({ kind }) => kind !== 'tokens');
    const file = this.#frames[index];
    if (file?.kind !== 'file') return;
    const [first, ...rest] = this.#frames
      .slice(index + 1)
      .reverse()
      .flatMap((frame) => (frame.kind === 'tokens' ? frame.tokens.slice(frame.index) : []));
    // A look takes one token, after at most one blank.
    const last = first?.cat === Cat.Space && rest.length === 1 ? rest.pop() : first;
    if (!first || rest.length > 0 || last !== this.#lastFromFile || first.stream !== file.lexer.stream)
      return;
    this.#frames.length = index + 1;
    file.lexer.skip((first.offset ?? 0) - file.lexer.offset);
  }

  pushFile(lexer: Lexer, onEnd?: () => void): void {
    this.#frames.push({ kind: 'file', lexer, onEnd });
    this.#lastLexer ??= lexer;
    this.fileDepth++;
  }

  /** Runs `read` on these tokens, and on nothing after them. What it leaves unread is dropped. */
  within<T>(tokens: readonly Token[], read: () => T): T {
    const height = this.#frames.push({ kind: 'barrier' });
    this.push(tokens);
    try {
      return read();
    } finally {
      while (this.#frames.length >= height) this.#pop();
    }
  }

  /** Takes all that is left of the tokens that `within` was given. */
  rest(): Token[] {
    const tokens: Token[] = [];
    for (let token = this.next(); token; token = this.next()) tokens.push(token);
    return tokens;
  }

  /** Drops what macros have produced, so that reading goes on in the file. */
  dropExpansions(): void {
    while (this.#frames.at(-1)?.kind === 'tokens') this.#frames.pop();
  }

  /** Drops everything up to the nearest barrier. */
  dropAll(): void {
    while (this.#frames.length > 0 && this.#frames.at(-1)?.kind !== 'barrier') this.#pop();
  }

  /** The top frame, after used-up lists are gone, so that tail recursion needs no stack. */
  #top(): Frame | undefined {
    const frames = this.#frames;
    let frame = frames[frames.length - 1];
    while (frame?.kind === 'tokens' && frame.index >= frame.tokens.length) {
      frames.pop();
      frame = frames[frames.length - 1];
    }
    return frame;
  }

  #pop(): void {
    const frame = this.#frames.pop();
    if (frame?.kind !== 'file') return;
    this.fileDepth--;
    frame.onEnd?.();
  }
}
