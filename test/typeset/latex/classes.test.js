import { expect, test } from 'vitest';
import { CLASSES } from '../../../src/typeset/latex/classes/registry.ts';
import { latex } from '../../support/build.js';

const r = String.raw;

// The class subfiles only hands on to that of a main file.
test.each([...CLASSES.keys()].filter((name) => name !== 'subfiles'))(
  '%s loads without a fault or stray text',
  async (documentClass) => {
    const { diagnostics, text } = await latex('body', { documentClass });
    expect([diagnostics, text]).toEqual([[], 'body']);
  },
);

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
    /^T A and B Key words and phrases\. k Email address: a@b$/,
  ],
  [
    'lipics-v2021',
    r`\title{T}\author{A}{U}{a@b}{}{}\funding{F}\maketitle`,
    /^T A U a@b Digital Object .* Funding F$/,
  ],
  ['eptcs', r`\title{T}\author{A\institute{U}\email{a@b}}\maketitle`, /^T A U a@b To appear in EPTCS\.$/],
  [
    'scrreprt',
    r`\title{T}\author{A}\publishers{P}\date{}\maketitle\chapter{C}\section{S}`,
    /^T A P .*1\.1 S$/,
  ],
  ['IEEEtran', r`\section{A}\subsection{B}`, /^I\. A A\. B$/],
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

const PAPER = r`\title{T}\author{A}\email{a@b}\affiliation{\institution{U}\city{C}\country{N}}`;

test.each([
  [
    'llncs',
    r`\title{T}\author{A\inst{1}\and B\inst{2}}\institute{U\and V}\maketitle\footnote{n}`,
    /^T A1 and B2 1\sU 2\sV 3 3 n$/,
  ],
  [
    '[envcountreset]llncs',
    r`\section{A}\begin{lemma}\end{lemma}\section{B}\begin{lemma}\end{lemma}`,
    /B Lemma 1\.$/,
  ],
  [
    '[acmsmall,nonacm]acmart',
    r`${PAPER}\begin{abstract}S\end{abstract}\keywords{k}\maketitle`,
    /^T A U, N S Additional Key Words and Phrases: k Author’s address: A, a@b, U, C, N\.$/,
  ],
  [
    '[sigconf,nonacm,anonymous]acmart',
    r`${PAPER}\maketitle\anon{U}\begin{acks}F\end{acks}`,
    /^T Anonymous Author\(s\) ANONYMIZED$/,
  ],
  [
    'acmart',
    r`\newtheorem{fact}{Fact}\received{May}\received[accepted]{June}`,
    /^Received May; accepted June$/,
  ],
  [
    '[numberwithinsect,cleveref]lipics-v2021',
    r`\section{A}\begin{lemma}\label{l}\end{lemma}\cref{l}`,
    /Lemma 1\.1$/,
  ],
  [
    '[anonymous]lipics-v2021',
    r`\title{T}\author{A}{U}{a@b}{}{F}\maketitle`,
    /^T Anonymous author Anonymous affiliation .* Funding Anonymous funding$/,
  ],
  [
    'lipics-v2021',
    r`\hideLIPIcs\title{T}\keywords{k}\maketitle\begin{abstract}S\end{abstract}`,
    /^T Abstract S Keywords and phrases k$/,
  ],
  [
    'scrartcl',
    r`\subject{S}\title{T}\author{A}\date{}\maketitle\begin{abstract}B\end{abstract}`,
    /^S T A B$/,
  ],
  ['[appendixprefix]scrbook', r`\chapter{C}\appendix\chapter{D}`, /^1 C Appendix A D$/],
  ['amsbook', r`\chapter{C}\section{S}`, /^Chapter 1 C 1\. S$/],
])('%s sets %s as its manual says', async (documentClass, source, expected) => {
  const { diagnostics, text } = await latex(source, { documentClass });
  expect(diagnostics).toEqual([]);
  expect(text).toMatch(expected);
});

test('acmart says that it leaves out the notice of permissions, and shows the licence', async () => {
  const { text, codes } = await latex(r`\setcopyright{cc}\setcctype{by-sa}\title{T}\maketitle`, {
    documentClass: 'acmart',
  });
  expect(codes).toEqual(['publisher-notice']);
  expect(text).toContain('CC BY-SA 4.0');
});

test("acmart's description of a figure is its image's alternative text", async () => {
  const files = { 'x.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>' };
  const body = r`\begin{figure}\Description{A ring}\includegraphics{x}\caption{C}\end{figure}`;
  expect((await latex(body, { documentClass: 'acmart', files })).html).toContain('alt="A ring"');
});

test("acmart's description of a figure without an image is the figure's label", async () => {
  const { html } = await latex(r`\begin{figure}x\Description{A ring}\end{figure}`, {
    documentClass: 'acmart',
  });
  expect(html).toContain('aria-label="A ring"');
});

test.each([
  [undefined, 'Chapter 1 C 1.1 S 1.1.1 T 1.1.1.1 U Appendix A D'],
  ['2018/06/25 v5.6', 'Chapter 1 C 1.1 S 1.1.1 T 1.1.1.1 U Appendix A D'],
  ['2006/10/31 v4.17', '1 C 1.1 S 1.1.1 T U A D'],
])('svmono numbers its headings as the copy of %s does', async (version, expected) => {
  const files = version ? { 'svmono.cls': r`\ProvidesClass{svmono}[${version}]` } : {};
  const body = r`\chapter{C}\section{S}\subsection{T}\subsubsection{U}\appendix\chapter{D}`;
  expect((await latex(body, { documentClass: 'svmono', files })).text).toBe(expected);
});

test('svmono takes an abstract as an argument or as an environment', async () => {
  const body = r`\abstract*{Online}\abstract{Short}Then\begin{abstract}Long\end{abstract}`;
  const { text, diagnostics } = await latex(body, { documentClass: 'svmono' });
  expect([diagnostics, text]).toEqual([[], 'Abstract Short Then Abstract Long']);
});
