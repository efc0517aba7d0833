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
