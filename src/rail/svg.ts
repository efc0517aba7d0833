import type { Element } from 'hast';
import { s } from 'hastscript';
import type { Entity, Rail } from '../tree/nodes.js';
import { findAll, oneLine } from '../tree/walk.js';
import { nameOf } from './expression.js';
import type { Run } from './label.js';
import { layOut } from './layout.js';
import { BOX_HEIGHT, type PlacedBox } from './pen.js';

type HrefOf = (entity: Entity) => string | undefined;

const BASELINE = 16;
const SHIFTS = { sub: 3, sup: -4 } as const;

/** The diagram of a rule's expression, without its name. Its looks come from `layouts/css/rail.css`. */
export function railSvg(rail: Rail, hrefOf: HrefOf): Element {
  const { width, height, lines, arrows, boxes } = layOut(rail);
  const name = oneLine(nameOf(rail));
  return s(
    'svg.rail-diagram',
    {
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      // The role `img` would hide the links from screen readers.
      role: 'group',
      ariaLabel: name ? `Syntax diagram of ${name}` : 'Syntax diagram',
    },
    s('path.rail-lines', { d: lines }),
    arrows ? s('path.rail-arrows', { d: arrows }) : undefined,
    // The spaces keep labels apart for whatever reads the page as text.
    boxes.flatMap((box) => [boxElement(box, hrefOf), ' ']),
  );
}

function boxElement({ node, runs, x, y, width }: PlacedBox, hrefOf: HrefOf): Element {
  const className = [`rail-${node.kind}`];
  const rounded = node.kind === 'terminal' || node.kind === 'keyword';
  const content = [
    s('rect', { x, y, width, height: BOX_HEIGHT, rx: rounded ? BOX_HEIGHT / 2 : undefined }),
    s('text', { x: x + (width >> 1), y: y + BASELINE }, labelContent(runs)),
  ];
  for (const entity of findAll(node.children, 'entity')) {
    const href = hrefOf(entity);
    if (href === undefined) continue;
    return s('a', { className, href, dataKind: entity.kind, dataName: entity.name }, content);
  }
  return s('g', { className }, content);
}

/** Scripts move by `dy`, since not every browser has `baseline-shift`. */
function labelContent(runs: readonly Run[]): (Element | string)[] {
  let level = 0;
  return runs.map(({ text, script }) => {
    const dy = (script ? SHIFTS[script] : 0) - level;
    level += dy;
    return dy ? s('tspan', { className: script && ['rail-script'], dy }, text) : text;
  });
}
