import { expect, test } from 'vitest';
import { latex } from '../../support/build.js';

const tex = String.raw;

test.each([
  [tex`A\footnotemark[7] B\footnotemark[8]\footnotetext[8]{h}\footnotetext[7]{g}`, 'A7 B8 7 g 8 h'],
  [tex`A\footnotemark{} B\footnote{b} C\footnotemark\footnotetext{c}`, 'A1 B2 C3 2 b 3 c'],
  [
    tex`A\footnotemark{} B\footnotemark\addtocounter{footnote}{-1}\footnotetext{a}\stepcounter{footnote}\footnotetext{b}`,
    'A1 B2 1 a 2 b',
  ],
  [tex`A\footnote{a\label{n}} B\footnotemark[\value{footnote}] C\footnotemark[\ref{n}]`, 'A1 B1 C1 1 a'],
  [tex`\begin{minipage}{5cm}M\footnote{m}\end{minipage} N\footnote{n}`, 'Ma N1 a m 1 n'],
])('%s is numbered as in LaTeX', async (body, shown) => {
  const { text, codes } = await latex(body);
  expect([text, codes]).toEqual([shown, []]);
});
