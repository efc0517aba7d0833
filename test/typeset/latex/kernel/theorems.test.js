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

test('\\autoref calls a theorem by its title', async () => {
  const text = await textUsing('', tex`\begin{lem}\label{l}B\end{lem}\autoref{l}`, {
    preamble: tex`\newtheorem{thm}{Theorem}\newtheorem{lem}[thm]{Lemma}`,
  });
  expect(text).toBe('Lemma 1 B Lemma 1');
});
