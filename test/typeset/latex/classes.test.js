import { expect, test } from 'vitest';
import { CLASSES } from '../../../src/typeset/latex/classes/registry.ts';
import { latex } from '../../support/build.js';

const r = String.raw;

test.each([...CLASSES.keys()])('%s loads without a fault or stray text', async (documentClass) => {
  const { diagnostics, text } = await latex('body', { documentClass });
  expect([diagnostics, text]).toEqual([[], 'body']);
});

test.each([
  ['llncs', r`\begin{lemma}a\end{lemma}\begin{theorem}b\end{theorem}`, /^Lemma 1\.? a Theorem 1\.? b$/],
  [
    'llncs',
    r`\spnewtheorem{law}[lemma]{Law}{\bfseries}{\rmfamily}\stepcounter{lemma}\begin{law}a\end{law}`,
    /^Law 2/,
  ],
  [
    'acmart',
    r`\section{S}\begin{lemma}a\end{lemma}\begin{example}b\end{example}`,
    /Lemma 1\.1.*Example 1\.2/,
  ],
  [
    'amsart',
    r`\title{T}\author{A}\email{a@b}\author{B}\keywords{k}\maketitle`,
    /^T A a@b B Key words and phrases\. k$/,
  ],
  ['lipics-v2021', r`\title{T}\author{A}{U}{a@b}{}{}\funding{F}\maketitle`, /^T A U a@b Funding F$/],
  ['eptcs', r`\title{T}\author{A\institute{U}\email{a@b}}\maketitle`, /^T A U a@b$/],
  [
    'scrreprt',
    r`\title{T}\author{A}\publishers{P}\date{}\maketitle\chapter{C}\section{S}`,
    /^T A P .*1\.1 S$/,
  ],
  ['IEEEtran', r`\section{A}\subsection{B}`, /^I A I-A B$/],
  ['foils', r`\foilhead[-1cm]{Slide}text`, /^Slide text$/],
])('%s sets %s', async (documentClass, source, expected) => {
  const { diagnostics, text } = await latex(source, { documentClass });
  expect(diagnostics).toEqual([]);
  expect(text).toMatch(expected);
});

test('llncs has columns, and a name for the disclosure of interests', async () => {
  const { text, codes } = await latex('\\begin{multicols}{2}\\discintname\\end{multicols}', {
    documentClass: 'llncs',
  });
  expect([text, codes]).toEqual(['Disclosure of Interests.', []]);
});
