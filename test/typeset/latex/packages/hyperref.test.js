import { expect, test } from 'vitest';
import { latex } from '../../../support/build.js';
import { textUsing } from './support.js';

const tex = String.raw;

test.each([
  [tex`\section{S}\label{a}\appendix\section{T}`, 'section 1'],
  [tex`\appendix\section{S}\label{a}`, 'Appendix A'],
  [tex`\appendix\section{S}\subsection{T}\label{a}`, 'subsection A.1'],
  [tex`\begin{enumerate}\item\label{a}x\end{enumerate}`, 'item 1'],
  [tex`\newcounter{law}\def\lawname{Law}\refstepcounter{law}\label{a}`, 'Law 1'],
  [tex`\newtheorem{law}{Law}\begin{law}\label{a}\end{law}`, '1'],
  [tex`\section{S}\subsection{T}\paragraph{P}\label{a}`, 'section 1.1'],
  [tex`\newcounter{q}\begin{list}{}{\usecounter{q}}\item\label{a}\end{list}`, 'item 1'],
])('\\autoref names %s', async (body, shown) => {
  expect(await textUsing('hyperref', tex`[\autoref{a}]${body}`)).toContain(`[${shown}]`);
});

test('\\nameref names a float by its caption', async () => {
  const body = tex`\section{S}[\nameref{f}]\begin{figure}\caption{A tree}\label{f}\end{figure}`;
  expect(await textUsing('hyperref', body)).toContain('[A tree]');
});

test('\\nameref quotes a caption with its references, and without its anchors and notes', async () => {
  const { text, html } = await latex(
    String.raw`\section{S}\label{s}\begin{figure}\caption{See \ref{s}\label{f}\footnote{n}}\end{figure}[\nameref{f}]`,
  );
  expect(text).toContain('[See 1]');
  expect(html.match(/id="label:f"/g)).toHaveLength(1);
});
