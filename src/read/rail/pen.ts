import type { RailBox } from '../../base/tree/nodes.js';
import type { LabelRun } from './label.js';

/** Of every bend. */
export const RADIUS = 8;
export const BOX_HEIGHT = 24;

/** A box by its top left corner. */
export interface PlacedBox {
  node: RailBox;
  runs: LabelRun[];
  x: number;
  y: number;
  width: number;
}

export interface RailDrawing {
  /** Path data. */
  lines: string;
  /** Path data. */
  arrows: string;
  /** In reading order. */
  boxes: PlacedBox[];
}

/** 1 is onward and -1 is back. */
type Direction = 1 | -1;

/** Adds to a drawing from an origin of its own. A pen that is turned draws everything mirrored. */
export class Pen {
  readonly #drawing: RailDrawing;
  readonly #x: number;
  readonly #y: number;
  readonly #heading: number;

  constructor(drawing: RailDrawing, x: number, y: number, heading = 1) {
    this.#drawing = drawing;
    this.#x = x;
    this.#y = y;
    this.#heading = heading;
  }

  at(x: number, y: number, heading: Direction = 1): Pen {
    return new Pen(this.#drawing, this.#x + x * this.#heading, this.#y + y, heading * this.#heading);
  }

  line(from: number, to: number, y: number): void {
    if (from !== to) this.#drawing.lines += `${this.#move(from, y)}h${(to - from) * this.#heading}`;
  }

  /** A vertical track at `x` between two levels, with a bend at each end towards the given side. */
  link(x: number, top: number, topSide: Direction, bottom: number, bottomSide: Direction): void {
    const straight = bottom - top - 2 * RADIUS;
    const inward = -topSide * this.#heading * RADIUS;
    const outward = bottomSide * this.#heading * RADIUS;
    this.#drawing.lines +=
      this.#move(x + topSide * RADIUS, top) +
      bend(inward, inward > 0) +
      (straight ? `v${straight}` : '') +
      bend(outward, outward < 0);
  }

  /** An arrowhead with its middle at the point. */
  arrow(x: number, y: number, heading: Direction): void {
    this.#drawing.arrows += `${this.#move(x + 4 * heading, y)}l${-8 * heading * this.#heading}-4v8z`;
  }

  /** A stroke across the track, where it starts or ends. */
  stop(x: number, y: number): void {
    this.#drawing.lines += `${this.#move(x, y - 5)}v10`;
  }

  box(node: RailBox, runs: LabelRun[], width: number): void {
    const x = this.#heading > 0 ? this.#x : this.#x - width;
    this.#drawing.boxes.push({ node, runs, x, y: this.#y - BOX_HEIGHT / 2, width });
  }

  #move(x: number, y: number): string {
    return `M${this.#x + x * this.#heading} ${this.#y + y}`;
  }
}

/** A quarter circle downwards. */
function bend(across: number, clockwise: boolean): string {
  return `a${RADIUS} ${RADIUS} 0 0 ${Number(clockwise)} ${across} ${RADIUS}`;
}
