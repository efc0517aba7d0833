import fc from 'fast-check';
import { expect, test } from 'vitest';
import { latex } from '../../support/build.js';

const r = String.raw;

test.each([
  r`\def\a{\a\a}\a`,
  r`\def\a#1{\a{#1#1}}\a x`,
  r`\def\a{x\a}\a`,
  r`\def\a{x\par\a}\a`,
  r`\def\a{$x$\a}\a`,
  r`\def\a{\section{x}\a}\a`,
  r`$\def\a{x+\a}\a$`,
  r`\def\a{\bgroup\a}\a`,
  r`\def\a{\begin{itemize}\item\a}\a`,
  r`\def\a{\section{\a}}\a`,
  r`\def\a{\ifnum\a}\a`,
  r`\def\a{\csname\a}\a`,
  r`\def\a{x}\loop\edef\a{\a\a}\iftrue\repeat`,
  r`\toks0={x}\def\a{\edef\b{\toks0={\the\toks0\the\toks0}}\b\a}\a`,
  r`\setbox0\hbox{x}\def\a{\setbox0\hbox{\copy0\copy0}\a}\a`,
  r`\NewDocumentCommand\a{}{\a}\a`,
  r`\begin{tabular}{l}\def\a{x\\\a}\global\let\a\a\a{}\end{tabular}`,
])(
  '%s is a located error, and the rest is read',
  async (source) => {
    const { diagnostics, text } = await latex(`before ${source}{} after`);
    expect(diagnostics.length).toBeGreaterThan(0);
    for (const fault of diagnostics)
      expect(fault).toMatchObject({ severity: 'error', code: expect.stringMatching(/^limit-/), line: 2 });
    expect(text).toMatch(/^before.*after$/);
  },
  60_000,
);

test.each([
  ['{', 'limit-nesting'],
  [r`\textbf{`, 'limit-nesting'],
  [r`\begin{quote}`, 'limit-nesting'],
  [r`\label{`, 'unclosed-brace'],
  [r`\iffalse `, 'unclosed-conditional'],
  [r`\item[`, 'runaway-argument'],
  [r`\a `, 'limit-expansion'],
])(
  'very many of %s are reported',
  async (opener, code) => {
    const { codes, text } = await latex(`\\def\\a{\\a}${opener.repeat(20_000)}\n\nafter`);
    expect(codes).toContain(code);
    expect(text).toContain('after');
  },
  60_000,
);

test('a row with too many cells keeps their text', async () => {
  const { codes, text } = await latex(r`\begin{tabular}{l}${'x&'.repeat(3000)}\end{tabular}`);
  expect(codes).toEqual(['limit-table']);
  expect(text.replaceAll(' ', '')).toHaveLength(3000);
});

test('a long argument earns the steps that it needs', async () => {
  const { diagnostics } = await latex(r`\def\all#1{#1}\def\p{x\par}\all{${r`\p `.repeat(30_000)}}`);
  expect(diagnostics).toEqual([]);
}, 60_000);

const DOCUMENT = r`\newcommand\m[2][o]{#1$#2^2$}\newtheorem{law}{Law}\def\d#1.{\ifx#1a\else\m{#1}\fi}\section{A}\label{a}
  \begin{enumerate}\item\d b.\footnote{\ref{a}}\item[x]\verb|y|\end{enumerate}\begin{law}[n]\emph{t}\end{law}
  \begin{figure}\centering\begin{tabular}{|l|*{2}{c}}a&\multicolumn{2}{c}{b}\\\hline\end{tabular}\caption{c}\end{figure}
  \begin{align}\frac{a}{\mbox{b}}&=\left(c\right)\\\intertext{i}d\end{align}\begin{tabbing}a\=b\kill\>c\end{tabbing}
  \halign{#&$#$\cr a&b\cr}\setbox0=\hbox{b}\copy0\parbox{2cm}{p}\csname m\endcsname{\the\numexpr1+2\relax}\index{a!b}`;

test('no mutation of a document throws or hangs', async () => {
  const pieces = DOCUMENT.match(/\\(?:begin|end)\{\w+\}|\\[a-z]+|\\.|[\s\S]/g);
  const place = fc.nat(pieces.length - 1);
  const edits = fc.array(fc.tuple(place, fc.nat(3), fc.subarray(pieces, { maxLength: 2 })), { maxLength: 8 });
  const builds = async (changes) => {
    const mutated = [...pieces];
    for (const [start, removed, added] of changes) mutated.splice(start, removed, ...added);
    const { diagnostics } = await latex(mutated.join(''));
    for (const { line } of diagnostics) expect(line).toBeGreaterThan(0);
  };
  await fc.assert(fc.asyncProperty(edits, builds), {
    seed: 1,
    numRuns: Number(process.env.FUZZ_RUNS ?? 100),
  });
}, 600_000);
