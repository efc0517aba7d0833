import { expect, test } from 'vitest';
import { dataOf } from '../link/support.js';
import { latex } from '../support/build.js';

const options = (...names) =>
  `\\begin{description}${names.map((name) => `\\item[${name}] is an option.`).join('')}\\end{description}`;

test('a name that two pages list is found on the one that lists more', async () => {
  const { site } = await latex(
    `\\section{Aside}${options('max\\_facts')}\\section{Options}${options('max\\_facts', 'timeout')}`,
  );
  const found = dataOf(site, 'assets/search/names.js').names.filter(({ name }) => name === 'max_facts');
  expect(found.map(({ href }) => href)).toEqual(['options.html']);
});
