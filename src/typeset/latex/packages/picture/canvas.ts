import { rounded, shape } from '../../../../base/tree/drawing.js';
import { labelSize } from '../../../../base/tree/label-size.js';
import type { DrawingLabel, Sketch } from '../../../../base/tree/nodes.js';

/** In points, with y upwards as in LaTeX. */
export type PicturePoint = readonly [x: number, y: number];

export interface PicturePen {
  thickness: number;
  color: string;
}

/** Draws into a sketch, and grows its view around what is drawn: LaTeX lets a picture spill over its stated size. */
export class Canvas {
  readonly sketch: Sketch;
  /** A picture with no width or height is an overlay, and must take no room. */
  readonly #grows: boolean;

  constructor(sketch: Sketch) {
    this.sketch = sketch;
    this.#grows = sketch.view.width > 0 && sketch.view.height > 0;
  }

  /** `commands` has a `%` for each point. */
  path(
    commands: string,
    points: readonly PicturePoint[],
    pen: PicturePen,
    look: Record<string, string | number> = {},
  ): void {
    const rest = [...points];
    const d = commands.replaceAll('%', () => {
      const [x, y] = rest.shift() ?? [0, 0];
      return `${rounded(x)} ${rounded(-y)}`;
    });
    this.sketch.shapes.push(
      shape('path', { d, fill: 'none', stroke: pen.color, 'stroke-width': pen.thickness, ...look }),
    );
    for (const point of points) this.#include(point);
  }

  head([x, y]: PicturePoint, angle: number, pen: PicturePen): void {
    const size = 3 + 3 * pen.thickness;
    const barb = (turn: number): PicturePoint => [
      x - size * Math.cos(angle + turn),
      y - size * Math.sin(angle + turn),
    ];
    this.path('M%L%L%Z', [[x, y], barb(0.33), barb(-0.33)], pen, { fill: pen.color });
  }

  circle([x, y]: PicturePoint, radius: number, pen: PicturePen, isFilled: boolean): void {
    const look: Record<string, string | number> = isFilled
      ? { fill: pen.color }
      : { fill: 'none', stroke: pen.color, 'stroke-width': pen.thickness };
    this.sketch.shapes.push(shape('circle', { cx: x, cy: -y, r: radius, ...look }));
    this.#include([x - radius, y - radius]);
    this.#include([x + radius, y + radius]);
  }

  /** The quarters of a rounded rectangle that `part` keeps: `t`, `bl`, or all. */
  oval(
    [x, y]: PicturePoint,
    [width, height]: PicturePoint,
    largest: number,
    part: string,
    pen: PicturePen,
  ): void {
    const radius = rounded(Math.min(largest, width / 2, height / 2));
    for (const [across, notAcross] of [
      [1, 'l'],
      [-1, 'r'],
    ] as const) {
      for (const [up, notUp] of [
        [1, 'b'],
        [-1, 't'],
      ] as const) {
        if (part.includes(notAcross) || part.includes(notUp)) continue;
        const [side, top] = [x + (across * width) / 2, y + (up * height) / 2];
        const points: PicturePoint[] = [
          [side, y],
          [side, top - up * radius],
          [side - across * radius, top],
          [x, top],
        ];
        this.path(`M%L%A${radius} ${radius} 0 0 ${across * up > 0 ? 0 : 1} %L%`, points, pen);
      }
    }
  }

  frame([x, y]: PicturePoint, [width, height]: PicturePoint, pen: PicturePen, dash: number): void {
    const corners: PicturePoint[] = [
      [x, y],
      [x + width, y],
      [x + width, y + height],
      [x, y + height],
    ];
    this.path('M%L%L%L%Z', corners, pen, dash > 0 ? { 'stroke-dasharray': String(rounded(dash)) } : {});
  }

  label(label: DrawingLabel): void {
    const { width, height } = labelSize(label.children);
    const left = label.x - label.across * width;
    const top = -label.y + (label.down === 'baseline' ? height - 2.5 : label.down * height);
    this.sketch.children.push(label);
    this.#include([left, top]);
    this.#include([left + width, top - height]);
  }

  #include([x, up]: PicturePoint): void {
    if (!this.#grows) return;
    const { view, depth = 0 } = this.sketch;
    const [left, top] = [Math.min(view.x, x), Math.min(view.y, -up)];
    const [right, bottom] = [Math.max(view.x + view.width, x), Math.max(view.y + view.height, -up)];
    this.sketch.depth = depth + bottom - (view.y + view.height);
    this.sketch.view = { x: left, y: top, width: right - left, height: bottom - top };
  }
}
