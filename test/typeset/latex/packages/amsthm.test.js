import { expect, test } from 'vitest';
import { textUsing, using } from './support.js';

const tex = String.raw;

test('heads end with a stop, and proofs with a box', async () => {
  const text = await textUsing(
    'amsthm',
    tex`\begin{thm}[N]A\end{thm}\begin{rem}B\end{rem}\begin{proof}C\end{proof}\begin{proof}[Why?]D\qedhere\end{proof}`,
    { preamble: tex`\newtheorem{thm}{Theorem}\theoremstyle{remark}\newtheorem*{rem}{Remark}` },
  );
  expect(text).toBe('Theorem 1 (N). A Remark. B Proof. C □ Why? D □');
});

test('a style chooses the punctuation', async () => {
  const text = await textUsing('amsthm', tex`\begin{x}A\end{x}`, {
    preamble: tex`\newtheoremstyle{s}{}{}{}{}{\bf}{:}{ }{}\theoremstyle{s}\newtheorem{x}{X}`,
  });
  expect(text).toBe('X 1: A');
});

test('the package theorem chooses the body font', async () => {
  const preamble = tex`\newtheorem{a}{A}\theorembodyfont{\rmfamily}\newtheorem{b}{B}`;
  const { html } = await using('theorem', tex`\begin{a}slanted\end{a}\begin{b}upright\end{b}`, { preamble });
  expect(html.match(/<em>\w+/g)).toEqual(['<em>slanted']);
});

test('ntheorem has standard theorems', async () => {
  const text = await textUsing('[standard]{ntheorem}', tex`\begin{lemma}A\end{lemma}`);
  expect(text).toBe('Lemma 1 A');
});

test.each([
  ['amsthm', tex`\newtheoremstyle{s}{}{}{}{}{}{.}{ }{\thmnote{#3}}\theoremstyle{s}`, 'N. A . B'],
  ['amsthm', tex`\swapnumbers`, '1 X (N). A 2 X. B'],
  [
    'amsthm',
    tex`\swapnumbers\newtheoremstyle{s}{}{}{}{}{}{:}{ }{#1 no. #2}\theoremstyle{s}`,
    '1 X (N): A 2 X: B',
  ],
  ['ntheorem', tex`\theoremstyle{change}\theoremnumbering{Roman}\theoremseparator{:}`, 'I X (N): A II X: B'],
  ['[thmmarks]{ntheorem}', tex`\theoremstyle{nonumberbreak}\theoremsymbol{!}`, 'X (N) A ! X B !'],
])('%s: %s', async (packages, style, expected) => {
  const preamble = tex`${style}\newtheorem{x}{X}`;
  expect(await textUsing(packages, tex`\begin{x}[N]A\end{x}\begin{x}B\end{x}`, { preamble })).toBe(expected);
});

test('a theorem without a number has nothing to swap, and keeps the head of its style', async () => {
  const preamble = tex`\swapnumbers\newtheoremstyle{s}{}{}{}{}{}{.}{ }{#3 #1}\theoremstyle{s}\newtheorem*{x}{X}`;
  expect(await textUsing('amsthm', tex`\begin{x}[N]A\end{x}`, { preamble })).toBe('N X. A');
});
