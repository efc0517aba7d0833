import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findAll } from '../../../src/base/tree/walk.ts';
import { layOut, MAX_WIDTH } from '../../../src/read/rail/layout.ts';
import { BOX_HEIGHT } from '../../../src/read/rail/pen.ts';
import { rail } from './support.js';

const { expression } = fc.letrec((tie) => {
  const list = (operator, maxLength) =>
    fc.array(tie('expression'), { minLength: 2, maxLength }).map((items) => `(${items.join(operator)})`);
  return {
    expression: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      fc.constantFrom('a', "'word'", 'a_rather_long_name_of_a_rule', '()', '\\<newline>'),
      list(' ', 6),
      list('|', 3),
      list('+', 2),
      list('*', 2),
      tie('expression').map((item) => `(${item}?)`),
    ),
  };
});

const forAnyRail = (check) =>
  fc.assert(
    fc.property(expression, (source) => {
      const tree = rail(source);
      check(layOut(tree), tree);
    }),
    { seed: 1, numRuns: 300 },
  );

/** The straight pieces and bends of path data, each from one point to another. */
function segments(path) {
  const found = [];
  let [x, y] = [0, 0];
  for (const [, command, rest] of path.matchAll(/([Mhva])([^Mhva]*)/g)) {
    const [first, second] = rest.split(' ').map(Number).slice(-2);
    const [dx, dy] = { M: [first - x, second - y], h: [first, 0], v: [0, first], a: [first, second] }[
      command
    ];
    if (command !== 'M') found.push({ from: [x, y], to: [x + dx, y + dy] });
    [x, y] = [x + dx, y + dy];
  }
  return found;
}

const boundsOf = ({ from, to }) =>
  [Math.min, Math.max].flatMap((pick) => [0, 1].map((i) => pick(from[i], to[i])));
const boxBounds = ({ x, y, width }) => [x, y, x + width, y + BOX_HEIGHT];
const overlap = (a, b) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

test('every box is drawn, clear of other boxes and of the track', () => {
  forAnyRail(({ boxes, lines }, tree) => {
    expect(boxes.map(({ node }) => node)).toEqual(findAll([tree], 'railBox'));
    const bounds = boxes.map(boxBounds);
    const all = [...bounds, ...segments(lines).map(boundsOf)];
    expect(bounds.filter((a) => all.some((b) => a !== b && overlap(a, b)))).toEqual([]);
  });
});

test('everything lies on whole pixels within the bounds', () => {
  forAnyRail(({ boxes, lines, width, height }) => {
    const inside = (value, i) => Number.isInteger(value) && value > 0 && value < (i % 2 ? height : width);
    const all = [...boxes.map(boxBounds), ...segments(lines).map(boundsOf)];
    expect(all.filter((bounds) => !bounds.every(inside))).toEqual([]);
  });
});

test('the track has no loose end but the tips of its two stops', () => {
  forAnyRail(({ boxes, lines }) => {
    const through = boxes.map(({ x, y, width }) => ({
      from: [x, y + BOX_HEIGHT / 2],
      to: [x + width, y + BOX_HEIGHT / 2],
    }));
    const pieces = [...segments(lines), ...through];
    const bounds = pieces.map(boundsOf);
    const touching = ([x, y]) =>
      bounds.filter((b) => b[0] <= x && x <= b[2] && b[1] <= y && y <= b[3]).length;
    expect(pieces.flatMap(({ from, to }) => [from, to]).filter((end) => touching(end) < 2)).toHaveLength(4);
  });
});

test('the way back reads from right to left, with arrows that point left', () => {
  const { boxes, arrows } = layOut(rail('a + (b c)'));
  expect(boxes[1].x).toBeGreaterThan(boxes[2].x);
  expect(arrows).toMatch(/^(M\d+ \d+l8-4v8z)+$/);
});

test('an optional part hangs below a straight main line', () => {
  const [a, b, c] = layOut(rail('a b? c')).boxes;
  expect(c.y).toBe(a.y);
  expect(b.y).toBeGreaterThan(a.y);
});

test('a break within a choice starts a new line', () => {
  const [a, b] = layOut(rail('(a \\<newline> b) | c')).boxes;
  expect(b.y).toBeGreaterThan(a.y + BOX_HEIGHT);
});

test.each(['%', 'a (b | c (%)?) d', '% *', 'a + (%)'])('a long sequence in %s is broken to fit', (around) => {
  expect(layOut(rail(around.replace('%', 'some_name '.repeat(30)))).width).toBeLessThanOrEqual(MAX_WIDTH);
});
