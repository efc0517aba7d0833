import { expect, test } from 'vitest';
import { searchPassages } from '../../../src/render/search/passages.ts';
import { parseQuery } from '../../../src/render/search/query.ts';
import { best, searchNames } from '../../../src/render/search/rank.ts';

const NAMES = [
  ['section', 'of'],
  ['attribute', 'OF'],
  ['attribute', 'of'],
  ['command', 'print_theorems'],
  ['attribute', 'rule'],
  ['method', 'rule'],
  ['method', 'rule_tac'],
  ['command', '..'],
  ['command', '.'],
  ['label', 'sec:rule'],
].map(([kind, name]) => ({ kind, name, href: `${kind}:${name}`, place: '' }));

const query = (text) => parseQuery(text, new Map([['Longrightarrow', '⟹']]));
const ranked = (text) => best(searchNames(NAMES, query(text)), 9).map(({ href }) => href);

test.each([
  ['OF', ['attribute:OF', 'attribute:of', 'section:of']],
  ['of', ['attribute:of', 'attribute:OF', 'section:of']],
  ['rule', ['method:rule', 'attribute:rule', 'method:rule_tac']],
  ['attribute rule', ['attribute:rule']],
  ['theorems', ['command:print_theorems']],
  ['print theorems', ['command:print_theorems']],
  ['.', ['command:.', 'command:..']],
  ['sec:rule', ['label:sec:rule']],
  [' ', []],
])('%j ranks %j', (text, expected) => {
  expect(ranked(text)).toEqual(expected);
});

const PASSAGES = ['A ⟹ B holds', 'the goal is a closed term', 'a closed goal', 'an enclosed subgoal'].map(
  (text, index) => ({ title: '', href: String(index), text }),
);
const found = (text) => best(searchPassages(PASSAGES, query(text), 9), 9).map(({ href }) => href);

test.each(['⟹', '==>', '\\<Longrightarrow>'])('%s finds the arrow', (text) => {
  expect(found(text)).toEqual(['0']);
});

test('words are found by their start, and a phrase comes first', () => {
  expect(found('closed goa')).toEqual(['2', '1']);
});

test('an excerpt shows the match in a long passage', () => {
  const text = `${'İ far '.repeat(99)}needle ${'off '.repeat(99)}`;
  const [{ excerpt, highlight }] = searchPassages([{ title: '', href: '', text }], query('NEEDLE'), 1);
  expect(highlight).toBe('needle');
  expect(excerpt).toMatch(/^….{40,60}needle.{100,140}…$/);
});

test.each([
  ['one term', 'rev', 'lemma rev_map: "rev (map f xs)"', true],
  ['the line with most terms', 'map simp', 'by (simp add: map_def)', true],
  ['prose', 'reversal', 'About reversal.', false],
])('an excerpt is the line that matched: %s', (_, typed, line, isCode) => {
  const text =
    'About reversal.\n\tlemma rev_map: "rev (map f xs)"\n\tby simp\n\tby (simp add: map_def)\nMore.';
  expect(searchPassages([{ title: '', href: '', text }], query(typed), 1)).toMatchObject([
    { excerpt: line, isCode },
  ]);
});
