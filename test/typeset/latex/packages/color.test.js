import { expect, test } from 'vitest';
import { using } from './support.js';

test.each([
  ['\\textcolor{red!50!blue}{a}', '#800080'],
  ['\\definecolor{c}{RGB}{255,0,51}{\\color{c}a}', '#ff0033'],
  ['\\textcolor[HTML]{00AA11}{a}', '#00aa11'],
])('%s is %s', async (body, color) => {
  expect((await using('xcolor', body)).html).toContain(color);
});

test.each([
  ['a{\\color{white}NOSPAM}\\kern-3em{}b', 'ab'],
  ['a\\colorbox{black}{\\color{white}Sign}b', 'aSignb'],
])('white text is left out only where it is printed over: %s', async (body, shown) => {
  expect((await using('xcolor', body)).text).toBe(shown);
});
