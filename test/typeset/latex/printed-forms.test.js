import { expect, test } from 'vitest';
import { textUsing, using } from './packages/support.js';

const tex = String.raw;

// Each is what pdfLaTeX prints. The documents in bench/latex have the same uses.
test.each([
  ['', tex`a\footnote{b\label{n}} c\footref{n}`, /^a1 c1/],
  ['hyperref', tex`\section[Short]{Long}\label{s}(\nameref{s})`, /\(Short\)$/],
  ['hyperref', tex`\begin{figure}\caption[Short]{Long}\label{f}\end{figure}(\nameref{f})`, /\(Short\)$/],
  [
    'listings,hyperref',
    tex`\renewcommand\lstlistingname{Code}\begin{lstlisting}[caption={[S]L},label=l]${'\n'}x${'\n'}\end{lstlisting}\autoref{l} \nameref{l}`,
    /Code 1 S$/,
  ],
  [
    'subcaption',
    tex`\begin{figure}{\phantomsubcaption\label{a}}\caption{F}\end{figure}\ref{a}`,
    /^Figure 1: F 1a$/,
  ],
  [
    'fancyvrb',
    tex`\begin{Verbatim}[frame=lines,label={[Top]Foot}]${'\n'}x${'\n'}\end{Verbatim}`,
    /^Top x Foot$/,
  ],
  [
    'exercise',
    tex`\renewcounter{Exercise}[section]\stepcounter{Exercise}\section{S}(\arabic{Exercise})`,
    /\(0\)$/,
  ],
  ['[french]{babel}', tex`\part{Un}\label{p}(\ref{p})`, /Première partie Un \(I\)$/],
])('%s: %s', async (packages, body, shown) => expect(await textUsing(packages, body)).toMatch(shown));

test.each([['scrbook', tex`\setchapterpreamble[u]{First.}\chapter{A}a\chapter{B}b`, /1 A First\. a 2 B b$/]])(
  'the class %s: %s',
  async (documentClass, body, shown) => expect(await textUsing('', body, { documentClass })).toMatch(shown),
);

test.each([
  [
    'fancyvrb',
    tex`\begin{Verbatim}[numbers=left,firstnumber=10,stepnumber=2,commentchar=!]${'\n!\na\nb\nc\n'}\end{Verbatim}`,
    ['', '11', ''],
  ],
  [
    '[linesnumbered]{algorithm2e}',
    tex`\begin{algorithm}\SetNlSty{textbf}{L}{.}a\;\LinesNotNumbered b\;\end{algorithm}`,
    ['L1.', 'L2.'],
  ],
])('%s numbers its lines', async (packages, body, numbers) => {
  const { html } = await using(packages, body);
  expect(Array.from(html.matchAll(/data-line="(.*?)"/g), ([, number]) => number)).toEqual(numbers);
});
