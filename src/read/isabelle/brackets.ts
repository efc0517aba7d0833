export const OPEN = '\\<open>';
export const CLOSE = '\\<close>';

const CARTOUCHE_BRACKET = /\\<(?:open|close)>/g;
const COMMENT_BRACKET = /\(\*|\*\)/g;

/** Finds the ends of one kind of nesting bracket in a text. */
export class Brackets {
  readonly #text: string;
  readonly #opener: string;
  readonly #pattern: RegExp;
  /** Remembered so that many unclosed brackets cost one scan to the end, not one each. */
  #unclosed: Set<number> | undefined;

  private constructor(text: string, opener: string, pattern: RegExp) {
    this.#text = text;
    this.#opener = opener;
    this.#pattern = pattern;
  }

  static cartouches(text: string): Brackets {
    return new Brackets(text, OPEN, CARTOUCHE_BRACKET);
  }

  static comments(text: string): Brackets {
    return new Brackets(text, '(*', COMMENT_BRACKET);
  }

  /** The offset just after the bracket that closes the one at `start`. */
  end(start: number): number | undefined {
    if (this.#unclosed?.has(start)) return undefined;
    const open: number[] = [];
    this.#pattern.lastIndex = start;
    while (this.#pattern.test(this.#text)) {
      const place = this.#pattern.lastIndex - this.#opener.length;
      if (this.#text.startsWith(this.#opener, place)) open.push(place);
      else if (open.pop() === start) return this.#pattern.lastIndex;
    }
    this.#unclosed ??= new Set();
    for (const offset of open) this.#unclosed.add(offset);
    return undefined;
  }
}

/** The offset just after the quote that closes the one at `start`. */
export function quotedEnd(text: string, start: number): number | undefined {
  const quote = text[start];
  for (let index = start + 1; index < text.length; index++) {
    if (text[index] === quote) return index + 1;
    if (text[index] === '\\') index++;
  }
  return undefined;
}
