import { expect, test } from 'vitest';
import { prints } from '../../../read/tex/support.js';
import { latex, textOf } from '../../../support/build.js';

const r = String.raw;

prints([
  ['columns that are formulas', r`\begin{tabular}{>{$}l<{$}l}a&b\\c&d\\\end{tabular}`, 'a b c d'],
  [
    'halign as an environment',
    r`\newenvironment{e}{\halign\bgroup$##$&(##)\cr}{\crcr\egroup}\begin{e}a&b\\\noalign{or}c&\omit d\\\end{e}e`,
    'a (b) or c d e',
  ],
  ['a prefix makes no row after the last', r`\begin{tabular}{@{-}r@{.}l} a & b\\\end{tabular}`, '-a. b'],
  ['a table without a last empty row', r`\begin{tabular}{*2{l}}a&b\\\hline c&d\\\end{tabular}`, 'a b c d'],
  [
    'what columns put around cells',
    r`\newcolumntype{P}{>{(}l<{)}}\begin{tabular}{P@{:}l}a&b\end{tabular}`,
    '(a) :b',
  ],
  ['text between rows', r`\begin{tabular}{ll}a&b\\\noalign{\hbox{or}}c&d\end{tabular}`, 'a b or c d'],
  ['halign with repeated templates', r`\halign{#:&&(#)\hfil\cr a&b&c\cr}`, 'a: (b) (c)'],
  ['accents in tabbing', r`\begin{tabbing}\a'e\=b\end{tabbing}`, 'é b'],
]);

const cells = (html) =>
  html
    .split('<tr')
    .slice(1)
    .map((row) =>
      Array.from(
        row.matchAll(/<td([^>]*)>(.*?)<\/td>/gs),
        ([, attributes, content]) => textOf(content) + (/colspan="(\d+)"/.exec(attributes)?.[1] ?? ''),
      ),
    );

test('multicolumn spans, and short rows are filled', async () => {
  const { html } = await latex(r`\begin{tabular}{lll}a&b&c\\\multicolumn{2}{c}{d}&e\\f\end{tabular}`);
  expect(cells(html)).toEqual([
    ['a', 'b', 'c'],
    ['d2', 'e'],
    ['f', '2'],
  ]);
});

test('tabbing hides a killed row, keeps the margin and lets text run on', async () => {
  const { html } = await latex(r`\begin{tabbing}xx\=xx\=\kill if\+\\then\-\\a\>b\>c\end{tabbing}`);
  expect(cells(html)).toEqual([['', '', ''], ['if3'], ['', 'then2'], ['a', 'b', 'c']]);
});

test.each(['l', 'r'])('space between columns stays after a column %s', async (column) => {
  const { html } = await latex(r`\begin{tabular}{${column}@{\qquad}l}a&b\end{tabular}`);
  expect(html).toContain('width:2em');
});

test('a cell over two rows leaves no gap to fill', async () => {
  const source = r`\begin{tabular}{ll}\multirow{2}{*}{a}&b\\&c\end{tabular}`;
  expect(cells((await latex(source, { preamble: r`\usepackage{multirow}` })).html)).toEqual([
    ['a', 'b'],
    ['c'],
  ]);
});
