import type { Location } from '../../../../base/source/source-file.js';
import { emptySketch } from '../../../../base/tree/drawing.js';
import type { Node, Size, Sketch } from '../../../../base/tree/nodes.js';
import { Canvas, type PicturePen, type PicturePoint } from '../picture/canvas.js';
import { layOut, type NodePlace, nodesOf } from './layout.js';

export interface Edge {
  form: 'straight' | 'forked' | 'roof' | 'none';
  color: string | undefined;
  isDashed: boolean;
  pointsAtChild: boolean;
  pointsAtParent: boolean;
  label: Node[];
}

export interface TreeNode extends NodePlace {
  content: Node[];
  size: Size;
  outline: 'rectangle' | 'rounded' | 'circle';
  /** Absent where no outline is drawn. */
  stroke: string | undefined;
  fill: string | undefined;
  /** The edge from its parent. */
  edge: Edge;
  children: TreeNode[];
}

/** The way from the root to the leaves, and the way from a first child to the last. */
export interface Growth {
  down: PicturePoint;
  across: PicturePoint;
}

const THICKNESS = 0.5;
const CORNER = 4;

function outlinePath(
  { outline, size }: TreeNode,
  [x, y]: PicturePoint,
): [commands: string, points: PicturePoint[]] {
  const [right, top] = [size.width / 2, size.height / 2];
  const radius = { rectangle: 0, rounded: CORNER, circle: 0 }[outline];
  const [rx, ry] = outline === 'circle' ? [right, top] : [radius, radius];
  const corner = `A${rx.toFixed(2)} ${ry.toFixed(2)} 0 0 1 %`;
  const offsets: PicturePoint[] = [
    [right - rx, top],
    [right, top - ry],
    [right, ry - top],
    [right - rx, -top],
    [rx - right, -top],
    [-right, ry - top],
    [-right, top - ry],
    [rx - right, top],
  ];
  return [`M%${Array(4).fill(corner).join('L%')}Z`, offsets.map(([dx, dy]) => [x + dx, y + dy])];
}

/** Where the line from the node's centre to the target leaves it. */
function borderPoint({ outline, size }: TreeNode, [x, y]: PicturePoint, target: PicturePoint): PicturePoint {
  const [dx, dy] = [target[0] - x, target[1] - y];
  const [wide, high] = [Math.abs(dx) / (size.width / 2), Math.abs(dy) / (size.height / 2)];
  const reach = (outline === 'circle' ? Math.hypot(wide, high) : Math.max(wide, high)) || 1;
  return [x + dx / reach, y + dy / reach];
}

export function drawTree(root: TreeNode, growth: Growth, at: Location): Sketch {
  layOut(root);
  const canvas = new Canvas({ ...emptySketch(at), view: { x: 0, y: 0, width: 1, height: 1 } });
  const point = (across: number, down: number): PicturePoint => [
    across * growth.across[0] + down * growth.down[0],
    across * growth.across[1] + down * growth.down[1],
  ];
  const centre = ({ across, down }: TreeNode): PicturePoint => point(across, down);
  const pen = (color: string | undefined): PicturePen => ({
    thickness: THICKNESS,
    color: color ?? 'currentColor',
  });

  function addLabel(children: Node[], [x, y]: PicturePoint, across = 0.5, down = 0.5): void {
    if (children.length > 0) canvas.label({ type: 'drawingLabel', x, y: -y, across, down, children });
  }

  function course(parent: TreeNode, child: TreeNode): PicturePoint[] {
    const [start, end] = [parent.down + parent.depth / 2, child.down - child.depth / 2];
    const from = point(parent.across, start);
    if (child.edge.form === 'roof')
      return [from, ...[-1, 1].map((side) => point(child.across + (side * child.breadth) / 2, end)), from];
    const fork = start + parent.levelGap / 2;
    if (child.edge.form === 'forked')
      return [from, point(parent.across, fork), point(child.across, fork), point(child.across, end)];
    // An edge aims at the centre of a circle, and at the near side of other nodes, which keeps it off their neighbours.
    const aim = (node: TreeNode, side: number): PicturePoint =>
      node.outline === 'circle' ? centre(node) : point(node.across, side);
    const [a, b] = [aim(parent, start), aim(child, end)];
    return [
      parent.outline === 'circle' ? borderPoint(parent, a, b) : a,
      child.outline === 'circle' ? borderPoint(child, b, a) : b,
    ];
  }

  function drawEdge(parent: TreeNode, child: TreeNode): void {
    const { form, color, isDashed, pointsAtChild, pointsAtParent, label } = child.edge;
    if (form === 'none') return;
    const points = course(parent, child);
    canvas.path(
      `M%${'L%'.repeat(points.length - 1)}`,
      points,
      pen(color),
      isDashed ? { 'stroke-dasharray': '3' } : {},
    );
    const [first = [0, 0], second = first] = points;
    const [before = first, last = first] = points.slice(-2);
    const addHead = (from: PicturePoint, to: PicturePoint): void =>
      canvas.head(to, Math.atan2(to[1] - from[1], to[0] - from[0]), pen(color));
    if (pointsAtChild) addHead(before, last);
    if (pointsAtParent) addHead(second, first);
    // The label stands on the outer side of the edge.
    const isOnFirstSide = child.across < parent.across;
    const middle: PicturePoint = [(before[0] + last[0]) / 2, (before[1] + last[1]) / 2];
    const [outX, outY] = point(isOnFirstSide ? -1 : 1, -1);
    addLabel(label, [middle[0] + 2 * outX, middle[1]], outX < 0 ? 1 : 0, outY < 0 ? 0.25 : 0.75);
  }

  function drawNode(node: TreeNode): void {
    const { stroke, fill } = node;
    // A faint fill keeps the text readable in both themes.
    const look = { stroke: stroke ?? 'none', fill: fill ?? 'none', 'fill-opacity': 0.35 };
    if (stroke || fill) canvas.path(...outlinePath(node, centre(node)), pen(stroke), look);
    addLabel(node.content, centre(node));
  }

  const parents = new Map(
    nodesOf(root).flatMap((node) => node.children.map((child) => [child, node] as const)),
  );
  for (const node of nodesOf(root)) {
    const parent = parents.get(node);
    if (parent) drawEdge(parent, node);
    drawNode(node);
  }
  // The tree stands on the line, as a picture does.
  return { ...canvas.sketch, depth: 0 };
}
