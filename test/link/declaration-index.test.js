import { expect, test } from 'vitest';
import { declarationIndex } from '../../src/link/declaration-index.ts';

/** The pages of the index of facts with these names. */
function pagesOf(names) {
  const shown = names.map((name) => [name, { printedName: `A.${name}`, declaration: { kind: 'fact' } }]);
  return declarationIndex({ declarations: new Map(shown) }, '').pages;
}

test('a page is known by its letters, and not by the names that start with none', () => {
  expect(pagesOf(['beta', '1st', 'alpha'])).toEqual([
    { path: 'index-declarations.html', initials: ['A', 'B'] },
  ]);
});

test('a letter that does not fit starts a further page', () => {
  const many = Array.from({ length: 2999 }, (_, index) => `a${index}`);
  expect(pagesOf([...many, 'b', 'c', 'd'])).toEqual([
    { path: 'index-declarations.html', initials: ['A', 'B'] },
    { path: 'index-declarations.2.html', initials: ['C', 'D'] },
  ]);
});
