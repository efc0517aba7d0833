import type { Excerpt, Location } from '../../base/source/source-file.js';
import { NODE_MARK, type Stream } from '../../base/tree/stream.js';
import type { Catcodes } from './catcodes.js';
import { Cat, type Token } from './tokens.js';

const NODE_CODE = NODE_MARK.charCodeAt(0);

/** Is told where each comment starts. */
export type CommentListener = (stream: Stream, offset: number) => void;

/** Turns a stream into tokens, one at a time, since category codes may change between any two. */
export class Lexer {
  readonly stream: Stream;
  #text: string;
  #offset = 0;
  /** Terminators that never come, so that many unclosed things cost one search to the end. */
  #absent: Set<string> | undefined;
  /** TeX's three states: at the start of a line, within it, or skipping blanks. */
  #state: 'new' | 'middle' | 'skipping';

  constructor(stream: Stream, state: 'new' | 'middle' = 'new') {
    this.stream = stream;
    this.#text = stream.text;
    this.#state = state;
  }

  get location(): Location {
    return this.stream.locate(Math.max(0, this.#offset - 1));
  }

  get offset(): number {
    return this.#offset;
  }

  next(catcodes: Catcodes, onComment?: CommentListener): Token | undefined {
    const source = this.#text;
    while (this.#offset < source.length) {
      const start = this.#offset++;
      const code = source.charCodeAt(start);
      const cat = catcodes[code];
      if (cat === undefined) return this.#beyondAscii(start, code);
      if (cat === Cat.Escape) return this.#controlSequence(start, catcodes);
      if (cat === Cat.Superscript && source.startsWith('^M', start + 1) && catcodes[10] === Cat.Active) {
        this.skip(2);
        return this.#token(Cat.Active, '\n', start);
      }
      if (cat === Cat.Comment) {
        onComment?.(this.stream, start);
        this.#offset = source.indexOf('\n', start) + 1 || source.length;
        this.#state = 'new';
      } else if (cat === Cat.EndOfLine) {
        const state = this.#state;
        this.#state = 'new';
        if (state === 'new') return this.#token(Cat.Control, 'par', start);
        if (state === 'middle') return this.#token(Cat.Space, ' ', start);
      } else if (cat === Cat.Space) {
        if (this.#state !== 'middle') continue;
        this.#state = 'skipping';
        return this.#token(Cat.Space, ' ', start);
      } else if (cat !== Cat.Ignored && cat !== Cat.Invalid) {
        this.#state = code === 10 ? 'new' : 'middle';
        return this.#token(cat, source.charAt(start), start);
      }
    }
    return undefined;
  }

  /** The ordinary characters and single blanks that come next. Most of a manual is read this way, without tokens. */
  plainRun(catcodes: Catcodes): string {
    if (this.#state !== 'middle') return '';
    const source = this.#text;
    const start = this.#offset;
    let end = start;
    for (let afterBlank = false; end < source.length; end++) {
      const code = source.charCodeAt(end);
      const cat = catcodes[code];
      if (cat === Cat.Letter || cat === Cat.Other) afterBlank = false;
      else if (code === 32 && cat === Cat.Space && !afterBlank) afterBlank = true;
      else break;
    }
    if (end > start && source.charCodeAt(end - 1) === 32 && catcodes[32] === Cat.Space)
      this.#state = 'skipping';
    this.#offset = end;
    return source.slice(start, end);
  }

  /** Takes the text up to `terminator` as it is written, and skips that. Nothing is taken if it never comes. */
  rawUntil(terminator: RegExp): (Excerpt & { offset: number }) | undefined {
    if (this.#absent?.has(terminator.source)) return undefined;
    const offset = this.#offset;
    const pattern = new RegExp(terminator, 'g');
    pattern.lastIndex = offset;
    const match = pattern.exec(this.#text);
    if (!match) {
      this.#absent = (this.#absent ?? new Set()).add(terminator.source);
      return undefined;
    }
    this.#offset = pattern.lastIndex;
    this.#state = 'middle';
    return { text: this.#text.slice(offset, match.index), at: this.stream.locate(offset), offset };
  }

  /** The text up to `terminator`, without taking it. */
  textBefore(terminator: string): string | undefined {
    const end = this.#absent?.has(terminator) ? -1 : this.#text.indexOf(terminator, this.#offset);
    if (end < 0) this.#absent = (this.#absent ?? new Set()).add(terminator);
    return end < 0 ? undefined : this.#text.slice(this.#offset, end);
  }

  /** What a sticky pattern matches here, without taking it. */
  lookingAt(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#offset;
    return pattern.exec(this.#text)?.[0];
  }

  /** Gives a function that comes back to this place. */
  mark(): () => void {
    const [offset, state] = [this.#offset, this.#state];
    return () => {
      this.#offset = offset;
      this.#state = state;
    };
  }

  /** What `\endinput` does. */
  stopAfterLine(): void {
    this.#text = this.#text.slice(
      0,
      this.#text.indexOf('\n', Math.max(0, this.#offset - 1)) + 1 || undefined,
    );
  }

  skip(length: number): void {
    this.#offset = Math.min(this.#offset + length, this.#text.length);
    this.#state = 'middle';
  }

  #token(cat: number, text: string, offset: number): Token {
    return { cat, text, node: undefined, stream: this.stream, offset };
  }

  #beyondAscii(start: number, code: number): Token {
    this.#state = 'middle';
    const node = code === NODE_CODE ? this.stream.nodes.get(start) : undefined;
    if (node) return { cat: Cat.Node, text: '', node, stream: this.stream, offset: start };
    const character = String.fromCodePoint(this.#text.codePointAt(start) ?? code);
    this.#offset = start + character.length;
    return this.#token(Cat.Other, character, start);
  }

  #controlSequence(start: number, catcodes: Catcodes): Token {
    const source = this.#text;
    let end = start + 1;
    while (catcodes[source.charCodeAt(end)] === Cat.Letter) end++;
    const isWord = end > start + 1;
    // `\^^M` is how styles name the end of a line.
    if (source.startsWith('^^M', end) && !isWord) {
      this.skip(3);
      return this.#token(Cat.Control, '\r', start);
    }
    const name = isWord ? source.slice(start + 1, end) : source.charAt(end);
    this.#offset = isWord || name === NODE_MARK ? end : end + 1;
    const isBlank = !isWord && (name === NODE_MARK || !name.trim());
    this.#state = name === '\n' ? 'new' : isWord || isBlank ? 'skipping' : 'middle';
    return this.#token(Cat.Control, isBlank ? ' ' : name, start);
  }
}

/** All the tokens of a stream, under category codes that do not change. */
export function tokenize(stream: Stream, catcodes: Catcodes): Token[] {
  const lexer = new Lexer(stream, 'middle');
  const tokens: Token[] = [];
  for (let token = lexer.next(catcodes); token; token = lexer.next(catcodes)) tokens.push(token);
  return tokens;
}
