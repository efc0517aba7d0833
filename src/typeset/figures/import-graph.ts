import dagre from '@dagrejs/dagre';
import { rounded, shape } from '../../base/tree/drawing.js';
import { labelSize } from '../../base/tree/label-size.js';
import type { GraphPlan, Node, Root, Shape, Sketch } from '../../base/tree/nodes.js';
import { theoryLabel } from '../../base/tree/theory-start.js';
import { findAll, text } from '../../base/tree/walk.js';

interface Point {
  x: number;
  y: number;
}

const LABEL_SCALE = 0.85;
const HEIGHT = 16;

/** Each theory's imports, without those that another of them implies. Theories come after their imports. */
function directImports(theories: GraphPlan['theories']): Map<string, string[]> {
  const ancestors = new Map<string, Set<string>>();
  const direct = new Map<string, string[]>();
  for (const { name, imports } of theories) {
    const implied = new Set(imports.flatMap((parent) => [...(ancestors.get(parent) ?? [])]));
    for (const parent of imports) if (!direct.has(parent)) direct.set(parent, []);
    direct.set(
      name,
      [...new Set(imports)].filter((parent) => parent !== name && !implied.has(parent)),
    );
    ancestors.set(name, new Set([...implied, ...imports]));
  }
  return direct;
}

/** A smooth line along the points, with a head at the last. */
function arrow(points: readonly Point[]): Shape[] {
  const [first, before, last] = [points[0], points.at(-2), points.at(-1)];
  if (!first || !before || !last) return [];
  const at = ({ x, y }: Point): string => `${rounded(x)} ${rounded(y)}`;
  const bends = points.slice(1, -1).map((point, index) => {
    const next = points[index + 2] ?? last;
    return `Q${at(point)} ${at(next === last ? last : { x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 })}`;
  });
  const angle = rounded((Math.atan2(last.y - before.y, last.x - before.x) * 180) / Math.PI);
  return [
    shape('path', { d: `M${at(first)}${bends.join('')}L${at(last)}`, fill: 'none' }),
    shape('path', { d: 'M0 0L-4 1.5V-1.5Z', transform: `translate(${at(last)}) rotate(${angle})` }),
  ];
}

function draw(sketch: Sketch, { theories }: GraphPlan, labels: ReadonlySet<string>): void {
  const graph = new dagre.graphlib.Graph().setGraph({
    nodesep: 8,
    edgesep: 6,
    ranksep: 24,
    marginx: 1,
    marginy: 1,
  });
  const imports = directImports(theories);
  // A bare name would not do, since the library keeps them as keys of plain objects.
  for (const [name, parents] of imports) {
    graph.setNode(theoryLabel(name), {
      width: labelSize([text(name)]).width * LABEL_SCALE + 14,
      height: HEIGHT,
    });
    for (const parent of parents) graph.setEdge(theoryLabel(parent), theoryLabel(name), {});
  }
  dagre.layout(graph);
  // An arrow that met a box at its side would cross the box's neighbours.
  const port = (name: string, side: number, towards: Point | undefined): Point => {
    const { x = 0, y = 0, width } = graph.node(name);
    const offset = ((towards?.x ?? x) - x) / 3;
    return { x: x + Math.max(-width / 3, Math.min(width / 3, offset)), y: y + (side * HEIGHT) / 2 };
  };
  const shapes = graph.edges().flatMap((edge: { v: string; w: string }) => {
    const bends: Point[] = graph.edge(edge).points?.slice(1, -1) ?? [];
    return arrow([port(edge.v, 1, bends[0]), ...bends, port(edge.w, -1, bends.at(-1))]);
  });
  for (const name of imports.keys()) {
    const label = theoryLabel(name);
    const { x = 0, y = 0, width, height } = graph.node(label);
    const isShown = labels.has(label);
    const look: Record<string, string | number> = isShown
      ? { fill: 'var(--surface, none)' }
      : { fill: 'none', 'stroke-dasharray': '2 1.5' };
    shapes.push(shape('rect', { x: x - width / 2, y: y - height / 2, width, height, rx: 3, ...look }));
    const link: Node = {
      type: 'reference',
      name: label,
      shows: 'children',
      children: [text(name)],
      at: sketch.at,
    };
    const place = { x, y, across: 0.5, down: 0.5, matrix: [LABEL_SCALE, 0, 0, LABEL_SCALE] };
    sketch.children.push({ type: 'drawingLabel', ...place, children: [isShown ? link : text(name)] });
  }
  const { width = 0, height = 0 } = imports.size > 0 ? graph.graph() : {};
  sketch.view = { x: 0, y: 0, width, height };
  sketch.shapes = [shape('g', { stroke: 'currentColor', 'stroke-width': 0.5 }, shapes)];
  sketch.plan = undefined;
}

/** Draws `session_graph`: each theory that the document shows is a link to it. */
export function drawGraphs(sketches: readonly Sketch[], root: Root): void {
  const labels = new Set(findAll(root.children, 'label').map(({ name }) => name));
  for (const sketch of sketches) if (sketch.plan?.kind === 'graph') draw(sketch, sketch.plan, labels);
}
