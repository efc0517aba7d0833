import { expect, test } from 'vitest';
import { text } from '../../../src/base/tree/walk.ts';
import { box, sequence } from '../../../src/read/rail/expression.ts';
import { railSvg } from '../../../src/read/rail/svg.ts';
import { rail } from './support.js';

const entity = (name) => ({ type: 'entity', kind: 'syntax', name, children: [text(name)] });

function boxElements(...boxes) {
  const hrefOf = ({ name }) => (name === 'known' ? 'page.html#known' : undefined);
  const svg = railSvg({ type: 'rail', children: [sequence(boxes)] }, hrefOf);
  return svg.children.filter((child) => child.tagName === 'a' || child.tagName === 'g');
}

test('links the boxes whose entity has an address', () => {
  const [known, unknown] = boxElements(box('keyword', [entity('known')]), box('terminal', [entity('other')]));
  expect(known).toMatchObject({
    tagName: 'a',
    properties: {
      href: 'page.html#known',
      dataKind: 'syntax',
      dataName: 'known',
      className: ['rail-keyword'],
    },
  });
  expect(unknown.tagName).toBe('g');
});

test('rounds terminals only', () => {
  const elements = boxElements(
    ...['terminal', 'keyword', 'nonterminal'].map((kind) => box(kind, [text('a')])),
  );
  expect(elements.map(({ children: [rect] }) => rect.properties.rx !== undefined)).toEqual([
    true,
    true,
    false,
  ]);
});

test('lowers a subscript and returns to the baseline', () => {
  const sub = { type: 'span', role: 'sub', children: [text('1')] };
  const [element] = boxElements(box('terminal', [{ type: 'code', children: [text('x'), sub, text('y')] }]));
  expect(element.children[1].children).toMatchObject([
    { value: 'x' },
    { properties: { dy: '3', className: ['rail-script'] }, children: [{ value: '1' }] },
    { properties: { dy: '-3' }, children: [{ value: 'y' }] },
  ]);
});

test('allows more room for symbols than for letters', () => {
  const widthOf = (label) =>
    Number(boxElements(box('terminal', [text(label)]))[0].children[0].properties.width);
  expect(widthOf('⟹⟹') - widthOf('ab')).toBeGreaterThan(26);
});

test('names the diagram for screen readers', () => {
  expect(railSvg(rail('pair: a b'), () => undefined).properties.ariaLabel).toBe('Syntax diagram of pair');
});
