/** A one-based place in a file, as editors show it. */
export interface Point {
  line: number;
  column: number;
}

/** A place in a source file. Lines and columns are worked out only when someone asks. */
export interface Location {
  file: SourceFile;
  offset: number;
}

/** A piece of text together with the place where it starts. */
export interface Excerpt {
  text: string;
  at: Location;
}

/** From `offset` on, a rewritten text is `growth` characters ahead of the text on disk. */
interface Shift {
  offset: number;
  growth: number;
}

export class SourceFile {
  readonly path: string;
  readonly text: string;
  readonly #original: SourceFile | undefined;
  readonly #shifts: readonly Shift[];
  #lineStarts: number[] | undefined;

  constructor(path: string, text: string, original?: SourceFile, shifts: readonly Shift[] = []) {
    this.path = path;
    this.text = text;
    this.#original = original;
    this.#shifts = shifts;
  }

  at(offset: number): Location {
    return { file: this, offset };
  }

  /** A copy with every match replaced, whose positions still point into the file as it was saved. */
  rewrite(pattern: RegExp, replace: (match: string) => string): SourceFile {
    const shifts: Shift[] = [];
    let growth = 0;
    const text = this.text.replace(pattern, (match: string, offset: number) => {
      const replacement = replace(match);
      growth += replacement.length - match.length;
      shifts.push({ offset: offset + match.length + growth, growth });
      return replacement;
    });
    return text === this.text ? this : new SourceFile(this.path, text, this, shifts);
  }

  point(offset: number): Point {
    if (this.#original) {
      const shift = this.#shifts[lastAtOrBefore(this.#shifts, offset, (entry) => entry.offset)];
      return this.#original.point(offset - (shift?.growth ?? 0));
    }
    this.#lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), (match) => match.index + 1)];
    const line = lastAtOrBefore(this.#lineStarts, offset, (start) => start);
    return { line: line + 1, column: offset - (this.#lineStarts[line] ?? 0) + 1 };
  }
}

export function advance(at: Location, distance: number): Location {
  return { file: at.file, offset: at.offset + distance };
}

export function slice({ text, at }: Excerpt, start: number, end?: number): Excerpt {
  return { text: text.slice(start, end), at: advance(at, start) };
}

/** The index of the last of the sorted items whose offset is at most `offset`, or -1. */
export function lastAtOrBefore<T>(
  items: readonly T[],
  offset: number,
  offsetOf: (item: T) => number,
): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (offsetOf(items[middle] as T) <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
