import { expect, test } from 'vitest';
import { textUsing } from '../packages/support.js';

const tex = String.raw;

test('figures and tables count apart', async () => {
  const text = await textUsing(
    '',
    tex`\begin{figure}[h]x\caption[s]{F}\label{f}\end{figure}\begin{table}\caption{T}y\end{table}\begin{figure*}\caption{G\label{g}}\end{figure*}\ref{f} \ref{g}`,
  );
  expect(text).toBe('x Figure 1: F Table 1: T y Figure 2: G 1 2');
});

test('a style can declare a float with \\@float', async () => {
  const text = await textUsing('', tex`\begin{chart}[t]x\caption{C}\end{chart}`, {
    preamble: tex`\makeatletter\newcounter{chart}\def\chartname{Chart}\newenvironment{chart}{\@float{chart}}{\end@float}`,
  });
  expect(text).toBe('x Chart 1: C');
});
