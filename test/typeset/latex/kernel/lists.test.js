import { expect, test } from 'vitest';
import { count, textUsing, using } from '../packages/support.js';

const tex = String.raw;

import { prose } from '../../../support/build.js';

test('nested enumerations have their own labels and references', async () => {
  const text = await textUsing(
    '',
    tex`\begin{enumerate}\item A\begin{enumerate}\item B\label{b}\end{enumerate}\item[*] C\item D\end{enumerate}\ref{b}`,
  );
  expect(text).toBe('1. A (a) B * C 2. D 1a');
});

test('a list counts with \\usecounter', async () => {
  const text = await textUsing(
    '',
    tex`\newcounter{r}\begin{list}{R\arabic{r}}{\usecounter{r}}\item A\item B\end{list}`,
  );
  expect(text).toBe('R1 A R2 B');
});

test('a list that holds only lists is one list', async () => {
  const inner = (word) => tex`\begin{itemize}\item ${word}\end{itemize}`;
  const { html, text } = await using(
    '',
    tex`\begin{enumerate}${inner('A')} more ${inner('B')}\end{enumerate}`,
  );
  expect(text).toBe('1. A more 2. B');
  expect(count(html, /<[ou]l/)).toBe(1);
});

test('a list within an item stays a list of its own', async () => {
  const { html } = await using('', tex`\begin{itemize}\item\begin{itemize}\item A\end{itemize}\end{itemize}`);
  expect(count(html, '<ul')).toBe(2);
});

test('list markers within a LaTeX list are its items', async () => {
  const { html, text } = await prose(
    '\\begin{description}\n\n\\<^descr> one\n\n\\<^descr> two\n\n\\end{description}',
  );
  expect(text).toBe('one two');
  expect([count(html, '<ul'), count(html, '<li')]).toEqual([1, 2]);
});

test('\\makelabel and \\descriptionlabel shape the labels of their own list only', async () => {
  const { text } = await using(
    '',
    String.raw`\renewcommand\descriptionlabel[1]{#1:}\begin{description}\item[a]b\begin{list}{c}{\def\makelabel#1{(#1)}}\item d\begin{enumerate}\item e\end{enumerate}\end{list}\end{description}`,
  );
  expect(text).toBe('a: b (c) d 1. e');
});
