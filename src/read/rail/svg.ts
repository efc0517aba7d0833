import type { Element, ElementContent, Properties } from 'hast';
import type { Branch, Entity, RailBox } from '../../base/tree/nodes.js';
import { findAll, oneLine } from '../../base/tree/walk.js';
import { nameOf } from './expression.js';
import type { LabelRun } from './label.js';
import { layOut } from './layout.js';
import { BOX_HEIGHT, type PlacedBox } from './pen.js';

type HrefOf = (entity: Entity) => string | undefined;
/** Gives a further class for a box that is to stand out. */
type MarkOf = (box: RailBox) => string | undefined;

/** In pixels. A wider diagram may have to shrink on a phone. */
const NARROWEST_COLUMN = 280;
/** Below this, labels are hard to read and links hard to hit, so the diagram scrolls instead. */
const SMALLEST_SCALE = 0.76;
const BASELINE = 16;
const SHIFTS = { sub: 3, sup: -4 } as const;

/** The diagram of a rule's expression, without its name. Its looks come from `layouts/css/rail.css`. */
export function railSvg(rail: Branch, hrefOf: HrefOf, markOf?: MarkOf): Element {
  const { width, height, lines, arrows, boxes } = layOut(rail);
  const name = oneLine(nameOf(rail));
  const properties = {
    className: ['rail-diagram'],
    width,
    height,
    style: width > NARROWEST_COLUMN ? `min-width:${Math.ceil(width * SMALLEST_SCALE)}px` : undefined,
    viewBox: `0 0 ${width} ${height}`,
    // The role `img` would hide the links from screen readers.
    role: 'group',
    ariaLabel: name ? `Syntax diagram of ${name}` : 'Syntax diagram',
  };
  const content: ElementContent[] = [shape('path', { className: ['rail-lines'], d: lines })];
  if (arrows) content.push(shape('path', { className: ['rail-arrows'], d: arrows }));
  // The spaces keep labels apart for whatever reads the page as text.
  for (const box of boxes) content.push(boxElement(box, hrefOf, markOf?.(box.node)), words(' '));
  return shape('svg', properties, content);
}

function shape(tagName: string, properties: Properties, children: ElementContent[] = []): Element {
  return { type: 'element', tagName, properties, children };
}

const words = (value: string): ElementContent => ({ type: 'text', value });

function boxElement(
  { node, runs, x, y, width }: PlacedBox,
  hrefOf: HrefOf,
  mark: string | undefined,
): Element {
  const className = [`rail-${node.kind}`, ...(mark ? [mark] : [])];
  const rounded = node.kind === 'terminal' || node.kind === 'keyword';
  const content = [
    shape('rect', {
      x: `${x}`,
      y: `${y}`,
      width,
      height: BOX_HEIGHT,
      rx: rounded ? `${BOX_HEIGHT / 2}` : undefined,
    }),
    shape('text', { x: `${x + (width >> 1)}`, y: `${y + BASELINE}` }, labelContent(runs)),
  ];
  for (const entity of findAll(node.children, 'entity')) {
    const href = hrefOf(entity);
    if (href === undefined) continue;
    return shape('a', { className, href, dataKind: entity.kind, dataName: entity.name }, content);
  }
  return shape('g', { className }, content);
}

/** Scripts move by `dy`, since not every browser has `baseline-shift`. */
function labelContent(runs: readonly LabelRun[]): ElementContent[] {
  let level = 0;
  return runs.map(({ text, script }) => {
    const dy = (script ? SHIFTS[script] : 0) - level;
    level += dy;
    return dy
      ? shape('tspan', { className: script && ['rail-script'], dy: `${dy}` }, [words(text)])
      : words(text);
  });
}
