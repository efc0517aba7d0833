import { expect, test } from 'vitest';
import { prose } from '../support/build.js';

test.each([
  [':', ['missing-row-end']],
  ['=', []],
])('a row with two definitions, each before a %s, gives %j', async (sign, codes) => {
  const row = `@{command_def a} & ${sign} & ‹t› @{command_def b} & ${sign} & ‹u›`;
  expect((await prose(`\\begin{tabular}{lllll}${row}\\end{tabular}`)).codes).toEqual(codes);
});
