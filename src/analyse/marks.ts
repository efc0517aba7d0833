import { type Excerpt, lastAtOrBefore } from '../base/source/source-file.js';
import type { Declaration } from '../base/tree/declaration.js';

/** What a piece of a term is, where that is known without a declaration. */
export type TermRole = 'constant' | 'type' | 'bound' | 'binder' | 'keyword';

/** What the analysis has found out about one name in a file. */
export interface Mark {
  start: number;
  end: number;
  role?: TermRole | 'method' | 'attribute' | undefined;
  refersTo?: Declaration | undefined;
  /** Whether what it refers to is only shown in a preview, since Isabelle has the name declared elsewhere. */
  isPreviewOnly?: boolean | undefined;
  declares?: Declaration[] | undefined;
}

/** The marks of one file. They are in order, and none overlaps another. */
export class Marks {
  static readonly NONE: Marks = new Marks([]);
  readonly all: readonly Mark[];

  /** Marks with the same start become one, and a mark that starts within another is dropped. */
  constructor(found: readonly Mark[]) {
    const all: Mark[] = [];
    for (const mark of found.toSorted((a, b) => a.start - b.start)) {
      const last = all.at(-1);
      if (!last || last.end <= mark.start) all.push(mark);
      else if (last.start === mark.start) all[all.length - 1] = merged(last, mark);
    }
    this.all = all;
  }

  /** Those that start within a piece of the file. */
  within({ text, at }: Excerpt): Mark[] {
    return this.between(at.offset, at.offset + text.length);
  }

  between(start: number, end: number): Mark[] {
    const { all } = this;
    const first = lastAtOrBefore(all, start - 1, startOf) + 1;
    let after = first;
    while (after < all.length && (all[after] as Mark).start < end) after++;
    return all.slice(first, after);
  }
}

const startOf = ({ start }: Mark): number => start;

function merged(first: Mark, second: Mark): Mark {
  const declares = [...(first.declares ?? []), ...(second.declares ?? [])];
  return declares.length > 0 ? { start: first.start, end: first.end, declares } : first;
}
