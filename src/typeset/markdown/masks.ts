import { limits } from '../../base/source/limits.js';
import { matchAt } from '../../base/source/matching.js';
import { lastAtOrBefore } from '../../base/source/source-file.js';

export interface MaskedRange {
  start: number;
  end: number;
  /** It is text, rather than an antiquotation or a symbol. */
  isPlain?: boolean;
}

/** Private-use characters, which Markdown takes for letters. */
const FIRST = '\uE000';
const FILLER = '\uE001';

/**
 * Hides antiquotations and symbols from Markdown, which would read their `_`, `*` and `\` as its own.
 * The masked text has the same length, so positions hold.
 */
export class Masks {
  masked: string;
  readonly #spans: MaskedRange[] = [];

  constructor(source: string) {
    const special = /@\{(?=\s*[A-Za-z"])|\\<\^?[\w']+>|[‹\uE000\uE001]/g;
    let masked = '';
    for (let match = special.exec(source); match; match = special.exec(source)) {
      const end = spanEnd(source, match[0], special.lastIndex);
      if (end === undefined) continue;
      masked += source.slice(masked.length, match.index) + FIRST.padEnd(end - match.index, FILLER);
      this.#spans.push({ start: match.index, end });
      special.lastIndex = end;
    }
    this.masked = masked + source.slice(masked.length);
  }

  /** Hides single characters too, at offsets in ascending order. */
  hide(offsets: readonly number[]): void {
    if (offsets.length === 0) return;
    const pieces = [-1, ...offsets].map((offset, index) => this.masked.slice(offset + 1, offsets[index]));
    this.masked = pieces.join(FIRST);
    for (const start of offsets) this.#spans.push({ start, end: start + 1, isPlain: true });
    this.#spans.sort((a, b) => a.start - b.start);
  }

  /** A value of a node that starts at `offset`, as its plain pieces and the spans that were masked between them. */
  split(value: string, offset: number): (string | MaskedRange)[] {
    let next = lastAtOrBefore(this.#spans, offset - 1, ({ start }) => start) + 1;
    return value
      .split(/(\uE000\uE001*)/)
      .map((piece, index) => (index % 2 === 0 ? piece : (this.#spans[next++] ?? '')));
  }
}

/** The end of what starts with `mark`, which itself ends at `offset`. */
function spanEnd(source: string, mark: string, offset: number): number | undefined {
  if (mark === '@{') return closingOffset(source, offset, true);
  if (mark.startsWith('\\<^') && matchAt(/‹|\\<open>/y, source, offset))
    return closingOffset(source, offset, false);
  if (mark !== '‹' && mark !== '\\<open>') return offset;
  const end = closingOffset(source, offset - mark.length, false);
  // A bracket in a code span is no start of a cartouche.
  if (end !== undefined && !source.slice(offset, end).includes('`')) return end;
  return mark === '‹' ? undefined : offset;
}

/** The end of an antiquotation in long or short form, if it comes within the paragraph or code block. */
function closingOffset(source: string, from: number, isLong: boolean): number | undefined {
  const stop = /\\<open>|\\<close>|\\"|["‹›}]|@\{|\n[ \t]*(?:\n|```|~~~)/g;
  let depth = 0;
  let quoted = false;
  stop.lastIndex = from;
  for (let match = stop.exec(source); match && !match[0].startsWith('\n'); match = stop.exec(source)) {
    const [mark] = match;
    if (depth > limits.nesting) break;
    if (mark === '"' && depth === 0) quoted = !quoted;
    if (quoted) continue;
    if (mark === '‹' || mark === '\\<open>') depth++;
    else if (mark === '›' || mark === '\\<close>') depth--;
    else if (mark === '@{' && depth === 0) break;
    if (depth <= 0 && (mark === '}' || !isLong)) return stop.lastIndex;
  }
  return undefined;
}
