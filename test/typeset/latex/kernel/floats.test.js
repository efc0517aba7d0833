import { expect, test } from 'vitest';
import { latex } from '../../../support/build.js';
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

test('a caption without its label keeps its anchor', async () => {
  const body = String.raw`\begin{figure}\captionsetup{labelformat=empty}\caption{Bare}\end{figure}`;
  const { html } = await latex(body, { preamble: String.raw`\usepackage{caption}` });
  expect(html).toMatch(/id="figure:[^"]*bare"[^>]*>Bare</);
});

test.each([
  String.raw`\let\old\fnum@table \def\fnum@table{\small\old}`,
  String.raw`\renewcommand{\fnum@table}[1]{\tablename\ \thetable. }`,
])('%s keeps the label', async (definition) => {
  const { text } = await latex(String.raw`\makeatletter${definition}\begin{table}\caption{Sizes}\end{table}`);
  expect(text).toBe('Table 1: Sizes');
});
