import { matchAt } from '../../base/source/matching.js';

/** An entry that starts a line. Inside a value, it suggests that the value was never closed. */
const ENTRY_ON_NEW_LINE = /\n[ \t]*@[A-Za-z]+[ \t]*[{(]/;

/** The tokens of a `.bib` file. Each method skips the space before its token. */
export class Scanner {
  offset = 0;
  readonly #text: string;
  readonly #closers: Map<number, number>;
  readonly #space = /\s*/y;
  readonly #name = /[^\s"#%'(),={}@]*/y;

  constructor(text: string) {
    this.#text = text;
    this.#closers = matchBraces(text);
  }

  /** Moves past the next `@`, if there is one. */
  nextCommand(): boolean {
    this.offset = this.#text.indexOf('@', this.offset) + 1;
    return this.offset > 0;
  }

  startsLine(offset: number): boolean {
    let before = offset - 1;
    while (this.#text[before] === ' ' || this.#text[before] === '\t') before--;
    return before < 0 || this.#text[before] === '\n';
  }

  peek(): string {
    this.#match(this.#space);
    return this.#text.charAt(this.offset);
  }

  take(char: string): boolean {
    if (this.peek() !== char) return false;
    this.offset++;
    return true;
  }

  name(): string {
    this.peek();
    return this.#match(this.#name);
  }

  key(closer: string): string {
    this.peek();
    return this.#match(closer === '}' ? /[^\s,}]*/y : /[^\s,]*/y);
  }

  /** What the braces or quotes that start here enclose. If they are not closed, nothing is consumed. */
  delimited(): string | undefined {
    const end = this.peek() === '{' ? this.#closers.get(this.offset) : this.#closingQuote();
    if (end === undefined) return undefined;
    const start = this.offset;
    const text = this.#text.slice(start + 1, end);
    this.offset = end + 1;
    if (/[,#})]/.test(this.peek()) || !ENTRY_ON_NEW_LINE.test(text)) return text;
    this.offset = start;
    return undefined;
  }

  #closingQuote(): number | undefined {
    for (let index = this.offset + 1; index < this.#text.length; index++) {
      const char = this.#text[index];
      if (char === '"') return index;
      if (char === '}') break;
      if (char === '{') index = this.#closers.get(index) ?? this.#text.length;
    }
    return undefined;
  }

  #match(pattern: RegExp): string {
    const found = matchAt(pattern, this.#text, this.offset);
    this.offset += found.length;
    return found;
  }
}

/** Where each brace closes. Found once, so that many unclosed braces do not each cost a search to the end. */
function matchBraces(text: string): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  for (const brace = /[{}]/g; brace.test(text); ) {
    const offset = brace.lastIndex - 1;
    if (text[offset] === '{') open.push(offset);
    else if (open.length > 0) closers.set(open.pop() as number, offset);
  }
  return closers;
}
