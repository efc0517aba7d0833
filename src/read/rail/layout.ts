import type { Branch, Node, RailRepeat } from '../../base/tree/nodes.js';
import { box, empty, expressionOf, isEmpty } from './expression.js';
import { Pen, type RailDrawing } from './pen.js';
import {
  boxShape,
  choiceShape,
  drawBetween,
  GAP,
  linesShape,
  loopShape,
  type RailPart,
  rowShape,
  SIDE,
  TURNS,
} from './shapes.js';

export interface Diagram extends RailDrawing {
  width: number;
  height: number;
}

/** Sequences are broken to keep within this. Long labels and deep nesting can still exceed it. */
export const MAX_WIDTH = 720;
/** Breaking rows that are narrower than this would only make a diagram tall. */
const MIN_ROOM = 160;
/** Keeps strokes and focus rings within the picture. */
const MARGIN = 2;
/** The track before and after the expression. */
const LEAD = 16;

export function layOut(rail: Branch): Diagram {
  const shape = shapeOf(expressionOf(rail), MAX_WIDTH - 2 * (MARGIN + LEAD));
  const length = shape.width + 2 * LEAD;
  const top = Math.max(shape.above, 5) + MARGIN;
  const height = top + Math.max(shape.below + 2, shape.drop + 5) + MARGIN;
  const diagram: Diagram = { width: length + 2 * MARGIN, height, lines: '', arrows: '', boxes: [] };
  const pen = new Pen(diagram, MARGIN, top);
  pen.stop(0, 0);
  drawBetween(pen, shape, 0, LEAD, length);
  pen.stop(length, shape.drop);
  return diagram;
}

function shapeOf(node: Node, room: number): RailPart {
  switch (node.type) {
    case 'railBox':
      return boxShape(node);
    case 'railSequence':
      return sequenceShape(node.children, room);
    case 'railBreak':
      return sequenceShape([node], room);
    case 'railChoice':
      return choiceShape(node.children.map((branch) => shapeOf(branch, room - 2 * SIDE)));
    case 'railRepeat':
      return repeatShape(node, room);
    default:
      return boxShape(box('annotation', [node]));
  }
}

function repeatShape(
  { children: [body = empty(), separator = empty()] }: RailRepeat,
  room: number,
): RailPart {
  const forward = shapeOf(body, room - 2 * SIDE);
  const back = shapeOf(separator, room - (isEmpty(body) ? 4 : 2) * SIDE);
  // Several lines are hard to read backwards, so they become an optional loop that reads forwards.
  if (isEmpty(body) && back.drop) return choiceShape([forward, loopShape(back, forward)]);
  return loopShape(forward, back);
}

function sequenceShape(nodes: readonly Node[], room: number): RailPart {
  const lines: RailPart[][] = [[]];
  for (const node of nodes) {
    if (node.type === 'railBreak') lines.push([]);
    else lines.at(-1)?.push(shapeOf(node, room - TURNS));
  }
  const [first = rowShape([]), ...others] = lines.flatMap((items) => {
    const whole = rowShape(items);
    if (whole.width <= (lines.length > 1 ? room - TURNS : room)) return [whole];
    return balance(items, Math.max(room - TURNS, MIN_ROOM)).map(rowShape);
  });
  return others.length ? linesShape(first, others) : first;
}

/** As few rows as fit, of widths as even as can be. */
function balance(items: readonly RailPart[], room: number): RailPart[][] {
  const count = rowsWithin(items, room).length;
  let [tooNarrow, enough] = [0, room];
  while (enough - tooNarrow > 1) {
    const middle = (tooNarrow + enough) >> 1;
    if (rowsWithin(items, middle).length > count) tooNarrow = middle;
    else enough = middle;
  }
  return rowsWithin(items, enough);
}

function rowsWithin(items: readonly RailPart[], room: number): RailPart[][] {
  const rows: RailPart[][] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const item of items) {
    used += GAP + item.width;
    if (used > room) {
      rows.push([]);
      used = item.width;
    }
    rows.at(-1)?.push(item);
  }
  return rows;
}
