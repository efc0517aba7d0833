import { expect, test } from 'vitest';
import { latex, textOf, theory } from '../../support/build.js';
import { count, using } from './packages/support.js';

const tex = String.raw;
const talk = (body, options) => using('', body, { documentClass: 'beamer', ...options });
const headings = (html) =>
  Array.from(
    html.matchAll(/<h(\d).*?<\/h\d>/g),
    ([all, rank]) => `${rank} ${textOf(all).replace('#', '').trim()}`,
  );

test.each([
  [
    tex`\only<1>{a}\only<2>{b} \uncover<2->{c} \pause d \onslide<3->{e} \textbf<2>{f} \alert<2>{g}`,
    'a b c d e f g',
  ],
  [tex`\alt<2>{a}{b} \temporal<2>{c}{d}{e} \invisible<1>{f}\invisible{g}`, 'a b c d e f'],
  [
    tex`a\only<0>{b}\only<article>{c}\only<beamer:0|handout:1>{d}\mode<handout>{e}\only<handout:0>{f}\note{g}`,
    'af',
  ],
  [
    tex`\begin{itemize}[<+->]\item<2->[x]a\item[y]<3>b\end{itemize}\begin{enumerate}[<+->][(i)]\item c\end{enumerate}`,
    'x a y b (i) c',
  ],
  [tex`\newcommand<>{\n}[1]{\only#2{(#1)}}\n<0>{a}\n{b}<2>\n{c}`, '(b)(c)'],
  [
    tex`\begin{theorem}<2->[N]\label{t}a\end{theorem}\begin{proof}<3>b\end{proof}\ref{t}`,
    'Theorem (N) a Proof. b □ 1',
  ],
  [
    tex`\setbeamertemplate{theorems}[numbered]\begin{lemma}a\end{lemma}\begin{example}b\end{example}`,
    'Lemma 1 a Example 2 b',
  ],
  [
    tex`\begin{figure}\caption{a}\end{figure}\setbeamertemplate{caption}[numbered]\begin{figure}\caption{b}\end{figure}`,
    'Figure: a Figure 2: b',
  ],
  [
    tex`\begin{block}<2>{T}a\end{block}\begin{alertblock}{}b\end{alertblock}\begin{block}<0>{U}c\end{block}`,
    'T a b',
  ],
  [tex`\begin{thebibliography}{9}\bibitem<2>{k}a\end{thebibliography}\cite{k}`, '[1] a [1]'],
  [tex`\begin{thebibliography}{9}\bibitem{k}a\newblock b\end{thebibliography}`, '[1] a b'],
  [
    tex`\setbeamertemplate{enumerate items}{(\alph{enumi})}\setbeamertemplate{enumerate subitem}{<\insertsubenumlabel>}
      \begin{enumerate}\item a\begin{enumerate}\item b\end{enumerate}\end{enumerate}
      \setbeamertemplate{enumerate items}[default]\begin{enumerate}\item c\end{enumerate}`,
    '(a) a <1> b 1. c',
  ],
  [tex`\setbeamertemplate{caption}{\insertcaption}\begin{figure}\caption{a}\end{figure}`, 'a'],
  [
    tex`\setbeamertemplate{caption}{\insertcaptionname~\insertcaptionnumber: \insertcaption}\begin{table}\caption{a}\end{table}`,
    'Table 1: a',
  ],
  [tex`\setbeameroption{show notes}a \note[item]{b}`, 'a b'],
  [tex`a\\<1->b\\<0>c`, 'a bc'],
  [tex`\insertframenumber/\inserttotalframenumber\end{frame}\begin{frame}`, '1/2'],
  [
    tex`\begin{enumerate}\item a\begin{enumerate}\item b\label{b}\end{enumerate}\end{enumerate}\ref{b}`,
    '1. a 1.1 b 1',
  ],
])('%s', async (body, expected) =>
  expect((await talk(tex`\begin{frame}\relax ${body}\end{frame}`)).text).toBe(expected),
);

test('a handout has what is meant for it', async () => {
  const source = tex`\documentclass[handout]{beamer}\begin{document}\frame{\only<handout:0>{a}\only<handout>{b}\alt<2>{c}{d}}\end{document}`;
  const { text } = await latex('', { files: { 'Doc.tex': source } });
  expect(text).toBe('bc');
});

test('a frame is a section below the talk’s own, and one without a title follows a rule', async () => {
  const { html, text } = await talk(tex`\section{S}\begin{frame}[t,label=f]{A}{sub}a\end{frame}
    \frame<1-2>{b\frametitle{B}}\begin{frame}[plain]c\end{frame}\begin{frame}<0>{Hidden}d\end{frame}
    \subsection{U}\frame{\frametitle{C}\hyperlink{f<2>}{back} \ref{f} \insertframenumber}`);
  expect(headings(html).slice(-5)).toEqual(['1 1 S', '2 A', '2 B', '2 1.1 U', '3 C']);
  expect(text.replaceAll(' #', '').replaceAll('#', '')).toMatch(/A sub a B b c 1.1 U C back 1 4$/);
  expect(count(html, '<hr')).toBe(1);
});

test('an outline stays in its frame and links to the sections', async () => {
  const { html } = await talk(tex`\section{S}\subsection{s}\section{T}\subsection{t}\appendix\section{Z}`, {
    preamble: tex`\AtBeginSection[]{\begin{frame}{At \insertsection}\tableofcontents[currentsection,hideothersubsections]\end{frame}}`,
  });
  const outlines = Array.from(html.matchAll(/At \w.*?<\/h2>(.*?)(?=<h\d|$)/gs), ([, list]) => textOf(list));
  expect(outlines).toEqual(['S s T', 'S T t', 'Z']);
  expect(html).not.toContain('dangling');
});

test('columns stand side by side', async () => {
  const { html } = await talk(
    tex`\frame{\begin{columns}[T]\begin{column}{.4\textwidth}a\end{column}\column{.3\textwidth}b\column{.3\textwidth}c\end{columns}d}`,
  );
  expect(html.match(/box top" style="--width:\d+/g)).toHaveLength(3);
  expect(html).toMatch(/--width:30%"><p>c<\/p><\/div><\/div>\s*<p>d/);
});

test('a theme beside the document is read, and words in a template are reported', async () => {
  const { text, codes } = await latex(tex`\frame{\own}`, {
    documentClass: 'beamer',
    preamble: tex`\usetheme{Own}\usetheme{Madrid}\setbeamertemplate{headline}{\usebeamerfont{section in head}}
      \setbeamertemplate{footline}{Not for release}`,
    files: {
      'beamerthemeOwn.sty': tex`\mode<presentation>\def\own{a}\setbeamercolor{block title}{fg=red}\mode<all>`,
    },
  });
  expect([text, codes]).toEqual(['a', ['unsupported-text']]);
});

test('a theory opens and closes frames around its code', async () => {
  const { html, code, codes } = await theory(
    'text_raw ‹\\begin{frame}[fragile]{A}›\nlemma a: True by simp\ntext ‹b›\ntext_raw ‹\\end{frame}›',
    { documentClass: 'beamer' },
  );
  expect([headings(html).at(-1), code, codes]).toEqual(['1 A', ['lemma a: True by simp'], []]);
});

test('a starred section takes a number, and a label has only that of its subsection', async () => {
  const { text } = await talk(tex`\section*{A}\section{B}\subsection{C}\label{c}\frame{(\ref{c})}`);
  expect(text).toMatch(/A 2 B 2\.1 C \(1\)$/);
});

test('each part has its own outline, which some themes number', async () => {
  const body = tex`\part{P}\frame{\partpage}\frame{(\tableofcontents)}\section{A}\part{Q}\section{B}`;
  expect((await talk(body, { preamble: tex`\usetheme{Madrid}` })).text).toContain('Part I P ( 1. A )');
});
