import { expect, test } from 'vitest';
import { namesThatDistinguish } from '../../../src/read/bibtex/biblatex/name-lists.ts';

// Each letter is a person. The counts are those that biber gives.
test.each([
  ['ABC', 'XY', 0],
  ['ABC', 'ABC', 0],
  ['AB', 'A', 2],
  ['ABC', 'A', 1],
  ['ABCD', 'AB', 2],
  ['ABCD', 'AX', 2],
  ['ABCD', 'AXYZ', 2],
  ['ABCD', 'ABCD AB', 3],
  ['ABC', 'ABCD', 3],
])('%s among %s shows at least %i names', (own, others, expected) => {
  const lists = others.split(' ').map((list) => [...list]);
  expect(namesThatDistinguish([...own], lists)).toBe(expected);
});
