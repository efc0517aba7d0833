import { emptySketch } from '../../../../base/tree/drawing.js';
import type { DrawingLabel, Node } from '../../../../base/tree/nodes.js';
import { isAnchor, isBlank } from '../../../../base/tree/walk.js';
import { dimensionIn, numberIn, POINT, readDimension } from '../../../../read/tex/quantities.js';
import {
  isCharacter,
  isControl,
  splitTokens,
  type Token,
  trimTokens,
  unbraced,
} from '../../../../read/tex/tokens.js';
import { tidyLine } from '../../tidy.js';
import type { Typesetter } from '../../typesetter.js';
import { Canvas, type PicturePen, type PicturePoint } from './canvas.js';

/** The picture that is being drawn, and the point that `\put` has moved to. */
interface Cursor {
  canvas: Canvas;
  at: PicturePoint;
}

/** The radius of the largest corner in LaTeX's circle font. */
const OVAL_RADIUS = 20;
/** Steps of the expansion limit that one copy by `\multiput` counts for. */
const COPY_COST = 200;

const plus = (a: PicturePoint, b: PicturePoint, times = 1): PicturePoint => [
  a[0] + times * b[0],
  a[1] + times * b[1],
];

/** LaTeX's `picture` environment, with any slope and size as in pict2e. */
export function picture(doc: Typesetter): void {
  const { tex } = doc;
  const cursor = doc.scoped<Cursor | undefined>(undefined);
  const thickness = doc.scoped(0.4);
  const pen = (): PicturePen => ({
    thickness: thickness.value,
    color: doc.out.font.value.color ?? 'currentColor',
  });

  const length = (tokens: Token[], unit = tex.registers.get('unitlength') ?? POINT): number =>
    tex.input.within(unbraced(trimTokens(tokens)), () => readDimension(tex, unit)) / POINT;

  function pair(unit?: number): PicturePoint {
    const at = tex.at();
    const tokens = tex.optional('(', ')') ?? [];
    if (tokens.some((token) => isCharacter(token, '(') || isControl(token, 'end'))) {
      doc.diagnostics.warn('runaway-argument', 'These coordinates have no closing )', at);
      tex.input.push([...tokens, ...tex.tokens(')')]);
      return [0, 0];
    }
    const [x = [], y = []] = splitTokens(tokens, (token) => isCharacter(token, ','));
    return [length(x, unit), length(y, unit)];
  }

  /** Outside a picture, as in a saved box, an object is drawn from where it stands in the line. */
  function here(): Cursor {
    if (cursor.value) return cursor.value;
    const canvas = new Canvas(emptySketch(tex.at()));
    doc.out.embed(canvas.sketch);
    return { canvas, at: [0, 0] };
  }

  /** Typesets the tokens as a label. What they draw starts at `inner`. */
  function label(
    { canvas, at }: Cursor,
    tokens: Token[],
    inner: Cursor | undefined,
    position?: string,
  ): void {
    const share = (first: string, last: string): number =>
      position?.includes(first) ? 0 : position?.includes(last) ? 1 : 0.5;
    const anchor =
      position === undefined
        ? ({ across: 0, down: 'baseline' } as const)
        : { across: share('l', 'r'), down: share('t', 'b') };
    const node: DrawingLabel = { type: 'drawingLabel', x: at[0], y: -at[1], ...anchor, children: [] };
    doc.typeset(tokens, () => {
      cursor.value = inner;
      doc.grid.value = undefined;
      doc.enter(node, 'line');
    });
    tidyLine(node.children);
    if (!isBlank(node.children) || node.children.some(isAnchor)) canvas.label(node);
  }

  function put({ canvas, at }: Cursor, offset: PicturePoint, tokens: Token[]): void {
    const moved = { canvas, at: plus(at, offset) };
    label(moved, tokens, moved);
  }

  function box(dash: number | undefined): void {
    const { canvas, at } = here();
    const size = pair();
    const position = tex.optionalString() ?? '';
    const side = (low: string, high: string): number =>
      position.includes(low) ? 0 : position.includes(high) ? 1 : 0.5;
    if (dash !== undefined) canvas.frame(at, size, pen(), dash);
    const point = plus(at, [size[0] * side('l', 'r'), size[1] * side('b', 't')]);
    label({ canvas, at: point }, tex.argument(), undefined, position);
  }

  doc.environment('picture', () => {
    const [[width, height], origin] = [pair(), pair()];
    const outer = cursor.value;
    if (outer) {
      cursor.value = { ...outer, at: plus(outer.at, origin, -1) };
      return;
    }
    const view = { x: origin[0], y: -origin[1] - height, width, height };
    const canvas = new Canvas({ ...emptySketch(tex.at()), view });
    const loose: Node = {
      type: 'drawingLabel',
      x: origin[0],
      y: -origin[1],
      across: 0,
      down: 'baseline',
      children: [],
    };
    cursor.value = { canvas, at: [0, 0] };
    doc.out.embed(canvas.sketch);
    // What is not put anywhere, such as an image to write on, stands at the lower left corner.
    tex.scope.onLeave(() => {
      if (tidyLine(loose.children) || loose.children.some(isAnchor)) canvas.sketch.children.unshift(loose);
    });
    doc.enter(loose, 'line');
  });

  tex.command('put', () => put(here(), pair(), tex.argument()));
  tex.command('multiput', (token) => {
    const [start, first, step, count, object] = [
      here(),
      pair(),
      pair(),
      numberIn(tex, tex.argument()),
      tex.argument(),
    ];
    for (let index = 0; index < count; index++) {
      tex.spend(token, COPY_COST + object.length);
      put(start, plus(first, step, index), object);
    }
  });
  tex.command('line vector', ({ text: name }) => {
    const { canvas, at } = here();
    const slope = pair(POINT);
    // The length is measured across, unless the line is upright.
    const end = plus(at, slope, length(tex.argument()) / (Math.abs(slope[0] || slope[1]) || 1));
    canvas.path('M%L%', [at, end], pen());
    if (name === 'vector') canvas.head(end, Math.atan2(slope[1], slope[0]), pen());
  });
  tex.command('circle', () => {
    const { canvas, at } = here();
    const isFilled = tex.star();
    canvas.circle(at, Math.abs(length(tex.argument())) / 2, pen(), isFilled);
  });
  tex.command('oval', () => {
    const { canvas, at } = here();
    const radius = tex.optional();
    canvas.oval(at, pair(), radius ? length(radius) : OVAL_RADIUS, tex.optionalString() ?? '', pen());
  });
  tex.command('qbezier bezier cbezier', ({ text: name }) => {
    const { canvas, at } = here();
    const dots = numberIn(tex, (name === 'bezier' ? tex.argument() : tex.optional()) ?? []);
    const points = Array.from({ length: name === 'cbezier' ? 4 : 3 }, () => plus(at, pair()));
    const dotted = { pathLength: String(dots), 'stroke-dasharray': '0 1', 'stroke-linecap': 'square' };
    canvas.path(name === 'cbezier' ? 'M%C% % %' : 'M%Q% %', points, pen(), dots > 0 ? dotted : {});
  });
  tex.command('Line polyline polygon', ({ text: name }) => {
    const { canvas, at } = here();
    const look: Record<string, string | number> = tex.star() ? { fill: pen().color } : {};
    const points: PicturePoint[] = [];
    while (tex.accept('(')) {
      tex.input.push(tex.tokens('('));
      points.push(plus(at, pair()));
    }
    if (points.length > 0)
      canvas.path(`M${points.map(() => '%').join('L')}${name === 'polygon' ? 'Z' : ''}`, points, pen(), look);
  });
  tex.command('dashbox', () => box(length(tex.argument())));
  for (const name of ['makebox', 'framebox']) {
    const inText = tex.meaning(name);
    tex.command(name, (token) => {
      if (tex.accept('(')) {
        tex.input.push(tex.tokens('('));
        box(name === 'framebox' ? 0 : undefined);
      } else if (inText.kind === 'command') inText.run(token);
    });
  }
  tex.command('linethickness', () => {
    thickness.value = dimensionIn(tex, tex.argument()) / POINT;
  });
  tex.macros({ thinlines: '\\linethickness{.4pt}', thicklines: '\\linethickness{.8pt}' });
}
