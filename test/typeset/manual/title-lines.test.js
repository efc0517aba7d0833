import { expect, test } from 'vitest';
import { latex } from '../../support/build.js';

test.each([
  ['Knots\\\\ \\small Notes for Sailors', 'Knots: Notes for Sailors'],
  ['Knots\\\\ A Guide', 'Knots: A Guide'],
  ['Knots II\\\\ Bends', 'Knots II: Bends'],
  ['Knots:\\\\ \\small Notes', 'Knots: Notes'],
  ['Knots\\\\ \\small (Draft)', 'Knots (Draft)'],
  ['A Theory of\\\\ The Knot', 'A Theory of The Knot'],
  ['Knots\\\\ for Sailors', 'Knots for Sailors'],
  ['Knots for Weary\\\\ Sailors', 'Knots for Weary Sailors'],
  ['Knots\\thanks{Tied by hand}', 'Knots'],
])('the title %s reads %s on one line', async (title, line) => {
  const { site } = await latex('\\maketitle', { preamble: `\\title{${title}}` });
  expect(site.manuals[0].title).toBe(line);
});
