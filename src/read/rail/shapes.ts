import type { RailBox } from '../../base/tree/nodes.js';
import { labelRuns, labelWidth } from './label.js';
import { BOX_HEIGHT, type Pen, RADIUS } from './pen.js';

/** A part of a diagram. The track enters it at (0, 0) and leaves it at (`width`, `drop`). */
export interface RailPart {
  width: number;
  /** How far it reaches above its entry. */
  above: number;
  /** How far it reaches below its entry. */
  below: number;
  drop: number;
  draw(pen: Pen): void;
}

/** The track between neighbours in a row. */
export const GAP = 12;
/** The room that a fork or a loop needs on each side. */
export const SIDE = 2 * RADIUS + 4;
/** The room that the turns at both ends of a row need. */
export const TURNS = 4 * RADIUS;
const CLEARANCE = 8;

export function boxShape(node: RailBox): RailPart {
  const runs = labelRuns(node.children);
  const padding = node.kind === 'nonterminal' ? 16 : 20;
  const width = Math.max(BOX_HEIGHT + 4, labelWidth(runs) + padding);
  const half = BOX_HEIGHT / 2;
  return { width, above: half, below: half, drop: 0, draw: (pen) => pen.box(node, runs, width) };
}

export function rowShape(items: readonly RailPart[]): RailPart {
  let [width, above, below, drop] = [0, 0, 0, 0];
  const placed = items.map((item, index) => {
    const place = { item, x: index ? width + GAP : 0, y: drop };
    width = place.x + item.width;
    above = Math.max(above, item.above - drop);
    below = Math.max(below, item.below + drop);
    drop += item.drop;
    return place;
  });
  const draw = (pen: Pen): void => {
    for (const { item, x, y } of placed) {
      if (x) pen.line(x - GAP, x, y);
      item.draw(pen.at(x, y));
    }
  };
  return { width, above, below, drop, draw };
}

/** Rows below one another, with a track back from the end of each to the start of the next. */
export function linesShape(first: RailPart, others: readonly RailPart[]): RailPart {
  const indent = 2 * RADIUS;
  let { below, drop } = first;
  let end = first.width;
  let width = end;
  const placed = others.map((row) => {
    const turn = Math.max(end, indent + GAP);
    const back = levelBelow(below, drop, 0);
    const y = levelBelow(back, back, row.above);
    const place = { row, end, exit: drop, turn, back, y };
    end = indent + row.width;
    width = Math.max(width, turn + 2 * RADIUS, end);
    below = y + row.below;
    drop = y + row.drop;
    return place;
  });
  const draw = (pen: Pen): void => {
    first.draw(pen);
    for (const { row, end, exit, turn, back, y } of placed) {
      pen.line(end, turn + 4, exit);
      pen.link(turn + 4 + RADIUS, exit, -1, back, -1);
      pen.line(turn + 4, indent - 4, back);
      pen.arrow((turn + indent) >> 1, back, -1);
      pen.link(RADIUS - 4, back, 1, y, 1);
      pen.line(indent - 4, indent, y);
      row.draw(pen.at(indent, y));
    }
    pen.line(end, width, drop);
  };
  return { width, above: first.above, below, drop, draw };
}

/** The first branch lies on the main line, and the others hang below it. */
export function choiceShape(branches: readonly RailPart[]): RailPart {
  const width = branches.reduce((widest, branch) => Math.max(widest, branch.width), 0) + 2 * SIDE;
  let [below, exit] = [0, 0];
  const placed = branches.map((branch, index) => {
    const y = index ? levelBelow(below, exit, branch.above) : 0;
    below = y + branch.below;
    exit = y + branch.drop;
    return { branch, y, exit };
  });
  const draw = (pen: Pen): void => {
    for (const { branch, y, exit } of placed) {
      if (y) pen.link(RADIUS, 0, -1, y, 1);
      drawBetween(pen.at(0, y), branch, y ? 2 * RADIUS : 0, SIDE, exit ? width - 2 * RADIUS : width);
      if (exit) pen.link(width - RADIUS, 0, 1, exit, -1);
    }
  };
  return { width, above: branches[0]?.above ?? 0, below, drop: 0, draw };
}

/** `back` is drawn mirrored below `forward`, so that it reads in the direction of travel. */
export function loopShape(forward: RailPart, back: RailPart): RailPart {
  const width = Math.max(forward.width, back.width) + 2 * SIDE;
  const y = levelBelow(forward.below, forward.drop, back.above);
  const inset = (shape: RailPart): number => (width - shape.width) >> 1;
  const draw = (pen: Pen): void => {
    drawBetween(pen, forward, 0, inset(forward), width);
    pen.link(width, forward.drop, -1, y, -1);
    const turned = pen.at(width, y, -1);
    drawBetween(turned, back, RADIUS, inset(back), width - RADIUS);
    pen.link(0, 0, 1, y + back.drop, 1);
    if (!back.width) turned.arrow(width >> 1, 0, 1);
    else {
      turned.arrow(inset(back) - 7, 0, 1);
      turned.arrow(inset(back) + back.width + 8, back.drop, 1);
    }
  };
  return { width, above: forward.above, below: y + back.below, drop: forward.drop, draw };
}

/** Draws a shape at `x`, with track that leads to it from `from` and on from it to `to`. */
export function drawBetween(pen: Pen, shape: RailPart, from: number, x: number, to: number): void {
  if (!shape.width) {
    pen.line(from, to, 0);
    return;
  }
  pen.line(from, x, 0);
  shape.draw(pen.at(x, 0));
  pen.line(x + shape.width, to, shape.drop);
}

/** The first level that is clear of `bottom`, with room for two bends from `track` and for what is above it. */
function levelBelow(bottom: number, track: number, above: number): number {
  return Math.max(bottom + CLEARANCE + Math.max(above, 2), track + 2 * RADIUS);
}
