import { expect, test } from 'vitest';
import { textUsing } from '../packages/support.js';

const tex = String.raw;
const next = tex`\begin{equation}z\end{equation}`;

test.each([
  [tex`\begin{align}a\\\end{align}${next}`, 'a (1) (2) z (3)'],
  [tex`\begin{eqnarray}a\\\end{eqnarray}${next}`, 'a (1) (2) z (3)'],
  [tex`\begin{align}a\\\nonumber\end{align}${next}`, 'a (1) z (2)'],
  [tex`\begin{align*}a\\\end{align*}${next}`, 'a z (1)'],
  [tex`\begin{multline}a\\b\\\end{multline}${next}`, 'a b (1) z (2)'],
  [tex`\begin{gather}a\tag*{X}\\b\end{gather}\[c\tag*{Y}\]`, 'a X b (1) cY'],
])('%s is numbered as in LaTeX', async (body, shown) => {
  expect(await textUsing('amsmath', body)).toBe(shown);
});
