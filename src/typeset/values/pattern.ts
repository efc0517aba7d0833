import type { Antiquotation, TextPart } from '../../read/isabelle/text-parts.js';
import { markerOf } from '../../read/isabelle/text-structure.js';
import { groupEnd } from '../../read/tex/group-end.js';

/** Stands for the end of a paragraph, a list item or a passage. */
export const BREAK = '\f';

/** What may differ between a text and Isabelle's copy of it, and what ends a paragraph. */
const LAYOUT =
  /(?:[\s%]|\\isanewline|\\item(?![A-Za-z])|\\(?:begin|end)\{(?:itemize|enumerate|description|isamarkupte?xt)\})+/g;

function layoutKey(layout: string): string {
  return /\f|\n[ \t]*\n|\\(?!isanewline)/.test(layout) ? BREAK : '';
}

/** LaTeX without its layout, which knows where each character was. */
export class Squeezed {
  readonly text: string;
  readonly #tex: string;
  readonly #offsets: number[] = [];

  constructor(tex: string) {
    let offset = 0;
    const keep = (end: number): void => {
      while (offset < end) this.#offsets.push(offset++);
    };
    this.#tex = tex;
    this.text = tex.replace(LAYOUT, (layout: string, index: number) => {
      const key = layoutKey(layout);
      keep(index + key.length);
      offset = index + layout.length;
      return key;
    });
    keep(tex.length);
  }

  original(start: number, end: number): string {
    return start < end ? this.#tex.slice(this.#offsets[start], (this.#offsets[end - 1] ?? 0) + 1) : '';
  }

  /** The end of the group that opens at `start`. Squeezing makes `\ }` look like `\}`, so the original decides. */
  groupEnd(start: number): number | undefined {
    const end = groupEnd(this.#tex, this.#offsets[start] ?? this.#tex.length);
    if (end === undefined) return undefined;
    let index = start;
    while ((this.#offsets[index] ?? end) < end) index++;
    return index;
  }

  /** Whether the character at `index` came right after the one before it. */
  touches(index: number): boolean {
    return this.#offsets[index] === (this.#offsets[index - 1] ?? 0) + 1;
  }
}

/** What a text says of its LaTeX: stretches that Isabelle copies, and antiquotations between them. */
export type Pattern = (string | Antiquotation)[];

export function patternOf(passages: readonly (readonly TextPart[])[]): Pattern {
  const pattern: Pattern = [];
  let latex = BREAK;
  for (const parts of passages) {
    for (const part of parts) {
      if (markerOf(part)) latex += BREAK;
      else if (part.kind !== 'antiquotation') latex += part.text;
      else {
        pattern.push(latex.replace(LAYOUT, layoutKey), part);
        latex = '';
      }
    }
    latex += BREAK;
  }
  return [...pattern, latex.replace(LAYOUT, layoutKey)];
}

/** A pattern for each paragraph. Like the whole, each starts and ends with a break. */
export function paragraphsOf(pattern: Pattern): Pattern[] {
  const paragraphs: Pattern[] = [[]];
  for (const element of pattern) {
    const [first = '', ...rest] = typeof element === 'string' ? element.split(BREAK) : [element];
    paragraphs.at(-1)?.push(first);
    for (const piece of rest) paragraphs.push([piece]);
  }
  return paragraphs.slice(1, -1).map((elements) => [BREAK, ...elements, BREAK]);
}
