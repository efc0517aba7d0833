import { rounded } from '../../base/tree/drawing.js';
import type { DrawingLabel, Image, Shape, Sketch } from '../../base/tree/nodes.js';
import { oneLine } from '../../base/tree/walk.js';
import { type Content, classed, element, phrase, textNode } from './hast.js';
import { layOutImage } from './image-layout.js';
import type { Handlers, Renderer } from './renderer.js';

const PIXELS_IN_POINT = 96 / 72.27;
/** In points. A wider drawing would be too small to read in the column, so it scrolls. */
const WIDEST_TO_SHRINK = 650;

const em = (points: number): string => `${rounded(points / 10)}em`;
const finePercent = (share: number): string => `${rounded(share * 100)}%`;

function image({ asset, request, alt = '', path, isLineArt }: Image, html: Renderer): Content {
  if (!asset) return classed('span', 'missing-figure', [textNode(path.replace(/^.*[/\\]/, ''))]);
  const { outer, window, whole } = layOutImage(asset, request);
  const [width, height] = [window.width, window.height].map((side) =>
    Math.max(1, Math.round(side * PIXELS_IN_POINT)),
  );
  const properties = {
    src: html.href({ page: asset.path }),
    alt,
    width,
    height,
    loading: 'lazy',
    dataLineArt: isLineArt ? '' : undefined,
  };
  const isLineWide =
    request.share && !request.scale && (!request.angle || request.turnsFirst) && !request.height;
  const room = `width:${isLineWide ? finePercent(request.share ?? 1) : em(outer.width)};aspect-ratio:${rounded(outer.width / outer.height)}`;
  if (!request.angle && whole.width === 1 && whole.height === 1)
    return element('img', { ...properties, className: ['figure-image'], style: room });
  const place = Object.entries(whole).map(([name, share]) => `${name}:${finePercent(share)}`);
  const turn = `width:${finePercent(window.width / outer.width)};height:${finePercent(window.height / outer.height)};rotate:${-(request.angle ?? 0)}deg`;
  return element('span', { className: ['figure-frame'], style: room }, [
    element('span', { style: turn }, [
      element('img', { ...properties, className: ['figure-image'], style: place.join(';') }),
    ]),
  ]);
}

function svg(node: Shape | string): Content {
  return typeof node === 'string'
    ? textNode(node)
    : element(node.tag, node.attributes, node.children.map(svg));
}

function label(node: DrawingLabel, { view }: Sketch, html: Renderer): Content[] {
  const down = node.down === 'baseline' ? 'calc(.27em - 100%)' : finePercent(-node.down);
  const style = [
    `left:${em(node.x - view.x)}`,
    `top:${em(node.y - view.y)}`,
    `transform:${node.matrix ? `matrix(${node.matrix.map(rounded)},0,0) ` : ''}translate(${finePercent(-node.across)},${down})`,
    ...(node.color ? [`color:${node.color}`] : []),
  ].join(';');
  return [phrase('span', { className: ['drawing-label'], style }, html.all(node.children)), textNode(' ')];
}

/** Labels are HTML on top of the SVG, so that links and formulas in them work as they do anywhere. */
function drawing(node: Sketch, html: Renderer): Content {
  const { view, shapes, plan, children } = node;
  if (plan?.kind === 'tex') return classed('code', 'drawing-source', [textNode(plan.source)]);
  const spells = children.some((child) => child.type === 'text' && child.value);
  // Shapes refer to one another by ids, which a copy must not have.
  if (html.isCopy) return textNode(oneLine(children));
  const [width, height] = [Math.max(view.width, 0.1), Math.max(view.height, 0.1)];
  const viewBox = [view.x, view.y, width, height].map(rounded).join(' ');
  const content = [
    element('svg', { viewBox, ariaHidden: spells ? undefined : 'true' }, shapes.map(svg)),
    ...children.flatMap((child) => (child.type === 'drawingLabel' ? label(child, node, html) : [])),
  ];
  const style = `--across:${rounded(width / 10)};--down:${rounded(height / 10)}${node.depth ? `;vertical-align:${em(-node.depth)}` : ''}`;
  const whole = phrase('span', { className: ['drawing', ...(node.needsPaper ? ['on-paper'] : [])], style }, [
    phrase('span', { className: ['drawing-canvas'] }, content),
  ]);
  const scrolls = {
    className: ['drawing-scroll'],
    tabIndex: 0,
    role: 'group',
    ariaLabel: html.context.words.wideFigure,
  };
  return width > WIDEST_TO_SHRINK ? phrase('span', scrolls, [whole]) : whole;
}

export const DRAWING_HANDLERS = {
  image,
  drawing,
  drawingLabel: ({ children }, html) => html.all(children),
  program: ({ children }, html) => html.all(children),
  lineNumber: ({ value }) => element('span', { className: ['line-number'], dataLine: value }),
} satisfies Partial<Handlers>;
