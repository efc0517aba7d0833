import { advance, type Excerpt, type Location, lastAtOrBefore } from '../source/source-file.js';
import type { Node } from './nodes.js';

/** Stands in a stream's text where a node is. */
export const NODE_MARK = '\uFFFC';

interface Segment {
  start: number;
  at: Location;
  /** Whether the text is the file's own, rather than written on its behalf. */
  copied: boolean;
}

/** TeX text with finished nodes in it, which knows where each character came from. */
export class Stream {
  text = '';
  readonly nodes = new Map<number, Node>();
  readonly #segments: Segment[];

  constructor(origin: Location) {
    this.#segments = [{ start: 0, at: origin, copied: false }];
  }

  static of(excerpt: Excerpt): Stream {
    return new Stream(excerpt.at).copy(excerpt);
  }

  /** Appends the author's own text. */
  copy({ text, at }: Excerpt): this {
    this.#segments.push({ start: this.text.length, at, copied: true });
    this.text += text;
    return this;
  }

  /** Appends TeX that stands for the source at `at`. At the very start, it stands for the stream's origin. */
  write(tex: string, at: Location): this {
    if (this.text) this.#segments.push({ start: this.text.length, at, copied: false });
    this.text += tex;
    return this;
  }

  node(node: Node, at: Location): this {
    this.nodes.set(this.text.length, node);
    return this.write(NODE_MARK, at);
  }

  locate(offset: number): Location {
    const index = lastAtOrBefore(this.#segments, offset, (segment) => segment.start);
    const { start, at, copied } = this.#segments[Math.max(index, 0)] as Segment;
    return copied ? advance(at, offset - start) : at;
  }
}
