import { expect, test } from 'vitest';
import { textUsing } from '../packages/support.js';

const tex = String.raw;

test('theorems share a counter and restart in each section', async () => {
  const text = await textUsing(
    '',
    tex`\section{S}\begin{thm}[Zorn]A\end{thm}\begin{lem}\label{l}B\end{lem}\section{T}\begin{lem}C\end{lem}\ref{l}`,
    { preamble: tex`\newtheorem{thm}{Theorem}[section]\newtheorem{lem}[thm]{Lemma}` },
  );
  expect(text).toBe('1 S Theorem 1.1 (Zorn) A Lemma 1.2 B 2 T Lemma 2.1 C 1.2');
});

test.each([
  ['hyperref', 'Theorem 1'],
  ['thmtools', 'Lemma 1'],
])('with %s, \\autoref calls a lemma that counts as a theorem "%s"', async (packages, shown) => {
  const text = await textUsing(packages, tex`\begin{lem}\label{l}B\end{lem}\autoref{l}`, {
    preamble: tex`\newtheorem{theorem}{Theorem}\newtheorem{lem}[theorem]{Lemma}`,
  });
  expect(text).toBe(`Lemma 1 B ${shown}`);
});
