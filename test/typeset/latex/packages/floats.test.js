import { expect, test } from 'vitest';
import { textUsing } from './support.js';

const tex = String.raw;

test('subfig: parts take the number of the caption below', async () => {
  const text = await textUsing(
    'subfig',
    tex`\begin{figure}\subfloat[A]{x}\subfloat[B\label{b}]{y}\caption{C}\end{figure}\ref{b} \subref{b}`,
  );
  expect(text).toBe('x (a) A y (b) B Figure 1: C 1b (b)');
});

test('subfigure: parts take the number of the caption above', async () => {
  const text = await textUsing(
    'subfigure',
    tex`\begin{figure}\caption{C}\subfigure[A]{x\label{a}}\end{figure}\ref{a}`,
  );
  expect(text).toBe('Figure 1: C x (a) A 1(a)');
});

test('subcaption: letters start again in each figure', async () => {
  const text = await textUsing(
    'subcaption',
    tex`\begin{figure}\subcaptionbox{A}{x}\caption{C}\end{figure}\begin{figure}\begin{subfigure}{3cm}y\caption{B}\label{b}\end{subfigure}\caption{D}\end{figure}\ref{b}`,
  );
  expect(text).toBe('x (a) A Figure 1: C y (a) B Figure 2: D 2a');
});

test('float declares a kind of float', async () => {
  const text = await textUsing(
    'float',
    tex`\newfloat{prog}{t}{lop}\floatname{prog}{Program}\begin{prog}[H]x\caption{C}\end{prog}`,
  );
  expect(text).toBe('x Program 1: C');
});

test('wrapfig and rotating give ordinary floats', async () => {
  const text = await textUsing(
    'wrapfig,rotating',
    tex`\begin{wrapfigure}[3]{r}{2cm}x\caption{C}\end{wrapfigure}\begin{sidewaystable}\caption{D}\end{sidewaystable}`,
  );
  expect(text).toBe('x Figure 1: C Table 1: D');
});

test('frames and columns keep their titles', async () => {
  const text = await textUsing(
    'framed,mdframed,multicol',
    tex`\begin{framed}a\end{framed}\begin{mdframed}[frametitle=T]b\end{mdframed}\begin{multicols}{2}[H]c\end{multicols}d`,
  );
  expect(text).toBe('a T b H c d');
});

test('the parts of a continued float go on from those before', async () => {
  const float = (start, name) =>
    String.raw`\begin{figure}${start}\subfloat[p]{\label{${name}}}\caption{c}\end{figure}`;
  const body = `${float('', 'a')}${float('\\ContinuedFloat', 'b')}${float('', 'c')}\\ref{a} \\ref{b} \\ref{c}`;
  expect(await textUsing('subfig', body)).toMatch(/1a 1b 2a$/);
});

test('a continued float can have its own label, and parts none', async () => {
  const preamble = String.raw`\DeclareCaptionLabelFormat{on}{#1 #2 again}\captionsetup[ContinuedFloat]{labelformat=on}\captionsetup[subfigure]{labelformat=empty}`;
  const float = (start) => String.raw`\begin{figure}${start}\subcaptionbox{p}{x}\caption{c}\end{figure}`;
  const text = await textUsing('subcaption', float('') + float('\\ContinuedFloat') + float(''), { preamble });
  expect(text).toBe('x p Figure 1: c x p Figure 1 again: c x p Figure 2: c');
});

test.each([
  [tex`\renewcommand\thesubfigure{\Alph{subfigure}}`, '(A) x A'],
  [tex`\renewcommand\thesubfigure{.\arabic{subfigure}}`, '(.1) x .1'],
  [tex`\captionsetup{subrefformat=parens}`, '(a) x (a)'],
])('a reference to a part has the mark of the part alone, after %s', async (preamble, expected) => {
  const body = tex`\begin{figure}\subcaptionbox{x\label{x}}{}\end{figure}\subref{x}`;
  expect(await textUsing('subcaption', body, { preamble })).toBe(expected);
});
