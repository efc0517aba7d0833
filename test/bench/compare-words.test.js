import { expect, test } from 'vitest';
import { differences, wordsOf } from '../../bench/compare/words.js';

const changes = (print, site) =>
  differences(wordsOf(print), wordsOf(site)).changed.map(({ missing, extra }) => `-${missing} +${extra}`);

test.each([
  ['a word that is lost', 'one two three', 'one three', ['-two +']],
  ['a number that is wrong', 'see line 8 here', 'see line 1 here', ['-8 +1']],
  ['a float that has moved', 'one two Figure 1 three four five', 'one two three four five Figure 1', []],
  ['blanks in a formula', 'so sin x y holds', 'so sinxy holds', []],
  ['accents and ligatures', 'G¨odel ﬁnds', 'Gödel finds', []],
])('%s', (_, print, site, expected) => expect(changes(print, site)).toEqual(expected));

test('a formula is compared by its characters, and the text around it by words', () => {
  const changed = (site) =>
    differences(wordsOf('a 3 4 xi b 12'), wordsOf(site), { formulas: wordsOf('43 x i') }).changed;
  expect(changed('a 43 x i b 12')).toEqual([]);
  expect(changed('a 43 x i b 13')).toMatchObject([{ missing: ['12'], extra: ['13'] }]);
});
