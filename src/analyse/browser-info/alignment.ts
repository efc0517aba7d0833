import { lastAtOrBefore } from '../../base/source/source-file.js';

interface Line {
  text: string;
  start: number;
}

function linesOf(text: string): Line[] {
  let start = 0;
  return text.split('\n').map((line) => {
    const found = { text: line.trimEnd(), start };
    start += line.length + 1;
    return found;
  });
}

/** The number of each line that occurs only once. */
function singleLines(lines: readonly Line[]): Map<string, number | undefined> {
  const numbers = new Map<string, number | undefined>();
  for (const [number, { text }] of lines.entries()) numbers.set(text, numbers.has(text) ? undefined : number);
  return numbers;
}

/**
 * Pairs the unchanged lines of a theory as it was and as it is. A line that occurs once in both is sure, and so are
 * the equal lines next to a sure one, or at the start or the end.
 */
export class LineAlignment {
  readonly #before: Line[];
  readonly #now: Line[];
  /** For each line as it was, the number that it has now. */
  readonly #partners = new Map<number, number>();
  readonly #taken = new Set<number>();

  constructor(before: string, now: string) {
    this.#before = linesOf(before.trimEnd());
    this.#now = linesOf(now.trimEnd());
    const [singleBefore, singleNow] = [singleLines(this.#before), singleLines(this.#now)];
    const sure = [...singleBefore].flatMap(([text, old]): [number, number][] => {
      const present = singleNow.get(text);
      return old === undefined || present === undefined ? [] : [[old, present]];
    });
    for (const [old, present] of sure) this.#pair(old, present);
    const ends: [number, number][] = [
      [-1, -1],
      [this.#before.length, this.#now.length],
    ];
    for (const [old, present] of [...ends, ...sure]) {
      this.#pairOnwards(old, present, 1);
      this.#pairOnwards(old, present, -1);
    }
  }

  /** Where each line starts that is new or has changed, blank ones aside. */
  get changed(): number[] {
    return this.#now.filter(({ text }, number) => text && !this.#taken.has(number)).map(({ start }) => start);
  }

  /** Where the character that was at this offset is now, unless its line has changed. */
  moved(offset: number): number | undefined {
    const old = lastAtOrBefore(this.#before, offset, ({ start }) => start);
    const present = this.#now[this.#partners.get(old) ?? -1];
    return present && present.start + offset - (this.#before[old] as Line).start;
  }

  /** Pairs the lines after these two, or those before them, for as long as they are equal. */
  #pairOnwards(old: number, present: number, direction: 1 | -1): void {
    let distance: number = direction;
    while (this.#pair(old + distance, present + distance)) distance += direction;
  }

  #pair(old: number, present: number): boolean {
    const text = this.#before[old]?.text;
    if (text === undefined || text !== this.#now[present]?.text) return false;
    if (this.#partners.has(old) || this.#taken.has(present)) return false;
    this.#partners.set(old, present);
    this.#taken.add(present);
    return true;
  }
}
