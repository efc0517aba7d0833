import type { DrawingLabel, Node, Shape, Sketch } from '../../../base/tree/nodes.js';
import { text } from '../../../base/tree/walk.js';
import { safeShape } from '../safe-svg.js';
import { parseXml } from '../xml.js';

type Matrix = readonly number[];

const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
const PAINTS = ['fill', 'stroke', 'stop-color'];
/** A grey that shows on a light ground and on a dark one, as that of shadows does. */
const MIDDLE_GREY = /^#([6-9][\da-f])\1\1$|^#([6-9])\2\2$/;

function times(
  [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0]: Matrix,
  [g = 1, h = 0, i = 0, j = 1, k = 0, l = 0]: Matrix,
): Matrix {
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f];
}

/** The three kinds of transform that PGF puts around text. */
function transformed(outer: Matrix, transform = ''): Matrix {
  let matrix = outer;
  for (const [, kind, list = ''] of transform.matchAll(/(matrix|translate|scale)\(([^()]*)\)/g)) {
    const values = list.split(/[\s,]+/).map((value) => Number(value) || 0);
    const [x = 0, y] = values;
    matrix = times(
      matrix,
      kind === 'matrix' ? values : kind === 'scale' ? [x, 0, 0, y ?? x] : [1, 0, 0, 1, x, y ?? 0],
    );
  }
  return matrix;
}

function textIn(node: Shape | string): string {
  return typeof node === 'string' ? node : node.children.map(textIn).join('');
}

/** Makes TeX's SVG part of a page: safe, with ids of its own, in the theme's colours, and with the labels in place. */
export function adopt(sketch: Sketch, markup: string, idPrefix: string): void {
  const labels: Node[] = [];
  const ids = new Set<string>();

  function themed(paint: string): string {
    if (/^(#000(000)?|black)$/.test(paint)) return 'currentColor';
    if (/^(#fff(fff)?|white)$/.test(paint)) return 'var(--page, #fff)';
    if (paint !== 'none' && !MIDDLE_GREY.test(paint)) sketch.needsPaper = true;
    return paint;
  }

  function placeLabel({ label, x, y, size, fill = '' }: Shape['attributes'], outer: Matrix): void {
    const content = sketch.children[Number(label)];
    if (content?.type !== 'drawingLabel') return;
    const scale = Number(size) / 10 || 1;
    const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = times(outer, [
      scale,
      0,
      0,
      scale,
      Number(x) || 0,
      Number(y) || 0,
    ]);
    const color = /^(#[\da-f]{3,6}|var\(--page, #fff\))$/.test(fill) ? fill : undefined;
    const place: Partial<DrawingLabel> = { x: e, y: f, matrix: [a, b, c, d], color };
    labels.push({ ...content, ...place });
  }

  function visit(node: Shape, outer: Matrix): void {
    const { attributes } = node;
    for (const [name, value] of Object.entries(attributes)) {
      const local = value.trim().replace(/(^(?=#)|url\()#(?![\da-f]{3,6}$)/g, `$1#${idPrefix}`);
      attributes[name] = PAINTS.includes(name) ? themed(local) : name === 'id' ? idPrefix + value : local;
    }
    // PGF repeats the definition of a pattern or shading where it is used again.
    if (attributes.id && ids.has(attributes.id)) delete attributes.id;
    if (attributes.id) ids.add(attributes.id);
    const matrix = transformed(outer, attributes.transform);
    node.children = node.children.filter((child) => {
      if (typeof child === 'string') return node.tag === 'text';
      visit(child, matrix);
      if (child.attributes.label) placeLabel(child.attributes, matrix);
      return child.tag !== 'g' || child.children.length > 0;
    });
  }

  sketch.shapes = parseXml(markup).flatMap((root) => safeShape(root, 'page', new Set()) ?? []);
  for (const root of sketch.shapes) visit(root, IDENTITY);
  sketch.children = [text(sketch.shapes.map(textIn).join('')), ...labels];
}
