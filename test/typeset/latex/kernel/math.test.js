import { expect, test } from 'vitest';
import { prints } from '../../../read/tex/support.js';
import { latex } from '../../../support/build.js';

const r = String.raw;

prints([
  ['a symbol that a style undefines to declare it anew', r`\let\Join\undefined$\Join$`, '⋈'],
  ['an alphabet with implicit braces', r`$\mathit\bgroup ab\egroup$`, 'ab'],
  ['a character that is active in formulas', r`{\catcode33=13 \gdef!{x}}\mathcode33="8000 !$!$`, '!x'],
  ['a symbol that a style moves to another font', r`\mathchardef\Gamma="0100 $\Gamma$`, 'Γ'],
  [
    'equations are numbered by row',
    r`\begin{align}a\label{a}\\b\nonumber\\c\tag{x}\label{c}\end{align}\eqref{a}\ref{c}`,
    'a (1) b c (x) (1)x',
  ],
  [
    'subequations',
    r`\begin{subequations}\begin{equation}a\end{equation}\end{subequations}\begin{equation}b\end{equation}`,
    'a (1a) b (2)',
  ],
  ['an alphabet outside a formula', r`\mathsf{a}`, 'a'],
]);

test.each([
  r`x^\mathbin{+}`,
  r`x^\;y`,
  r`\left\llbracket a\right\rrbracket`,
  r`\bigl\isasymlangle a\left\isasymlbrakk b\right\isasymrbrakk`,
  r`\root 3\of{x}`,
  r`\frac{\mbox{⋀ ⟦a⟧ ⌞}}{2}`,
  r`\begin{array}{l}\left(a\\b\right)\end{array}`,
  r`\mathrm{lim}\limits_a`,
  r`a\buildrel d\over=b`,
  r`\pmatrix{a&b\cr c&d}`,
  r`f=\cases{1&if\cr 2&else}`,
  r`\begin{pmatrix}{a}&b\end{pmatrix}`,
])('KaTeX sets %s', async (formula) => {
  const { diagnostics, html } = await latex(`$${formula}$`);
  expect(diagnostics).toEqual([]);
  expect(html).toContain('class="katex"');
});

test('multline has one number, at its last row', async () => {
  const lines = (body) => `\\begin{multline}${body}\\end{multline}`;
  const { text } = await latex(
    `${lines('1\\label{m}\\\\2\\\\')}${lines('3\\\\4\\tag{T}')}${lines('5')}\\ref{m}`,
  );
  expect(text).toBe('1 2 (1) 3 4 (T) 5 (2) 1');
});

test('\\mathaccent takes a code or a symbol, and reports a code that it does not know', async () => {
  const { html, codes } = await latex(String.raw`$\mathaccent"705E x \mathaccent\cdot\cup$`);
  expect(codes).toEqual([]);
  expect(html).toMatch(/<mover accent="true"><mi>x<\/mi><mo>\^<\/mo>.*<mover>.*∪.*⋅<\/mo><\/mover>/);
  expect((await latex('$\\mathaccent"0141 x$')).codes).toEqual(['unsupported-math']);
});

test('symbols that KaTeX has as commands of its own are set too', async () => {
  const { codes, text } = await latex(String.raw`$\lsem a\nin b\rsem\binampersand\ovee$`, {
    preamble: '\\usepackage{MnSymbol,stmaryrd}',
  });
  expect([codes, text]).toEqual([[], '⟦a∉b⟧&◯∨']);
});
