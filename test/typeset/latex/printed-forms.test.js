import { expect, test } from 'vitest';
import { latex } from '../../support/build.js';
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
  [
    'amsmath',
    tex`\numberwithin[\roman]{equation}{section}\section{S}\stepcounter{equation}\theequation`,
    /1\.i$/,
  ],
  ['', tex`\makeatletter\let\@fnsymbol\@alph\stepcounter{footnote}\fnsymbol{footnote}`, /^a$/],
  [
    'array',
    tex`\newcounter{r}\begin{tabular}{>{\stepcounter{r}\ther.}l}\multicolumn{1}{c}{No}\\a\\\end{tabular}(\ther)`,
    /^No 1\.a \(1\)$/,
  ],
  [
    'subcaption',
    tex`\begin{figure}\subcaption{a}\end{figure}\begin{figure}\phantomcaption\end{figure}\begin{figure}\caption{b}\end{figure}`,
    /Figure 3: b$/,
  ],
  [
    'nomencl',
    tex`\renewcommand\nomgroup[1]{\item[In #1]}\renewcommand\nompreamble{All:}\nomenclature[g]{a}{x\renewcommand\nomentryend{!}}\nomenclature[l]{b}{y}\nomenclature[l]{c}{z}\printnomenclature`,
    /All: In G a x! In L b y c z$/,
  ],
  [
    '[numbers]{natbib}',
    tex`\renewcommand\citenumfont[1]{S#1}\Citet{k}\begin{thebibliography}{1}\bibitem[van Oak(2001)]{k}\end{thebibliography}`,
    /van Oak \[S1\]/,
  ],
  ['listings', tex`\lstinline[morecomment={[is]{/*}{*/}},morecomment={[il]--}]|a/* b */c--d|`, /^ac$/],
  ['listings', tex`\begin{lstlisting}[caption={[]Bare}]${'\nx\n'}\end{lstlisting}`, /^Listing: Bare x$/],
  [
    'cleveref',
    tex`\newtheorem{t}{T}\newtheorem{l}[t]{L}\crefname{t}{rule}{rules}\begin{l}\label{l}\end{l}\cref{l}`,
    /rule 1$/,
  ],
  [
    'amsthm,cleveref',
    tex`\newtheorem{t}{Law}\newtheorem{l}{Law}\begin{t}\label{t}\end{t}\begin{l}\label{l}\end{l}\cref{t,l}`,
    /law 1 and law 1$/,
  ],
  ['[ngerman]{cleveref}', tex`\newtheorem{s}{Satz}\begin{s}\label{s}\end{s}\cref{s}`, /satz 1$/],
  ['[german]{nomencl}', tex`\nomenclature{a}{b}\printnomenclature`, /Symbolverzeichnis a b$/],
  [
    '',
    tex`\makeatletter\renewcommand\maketitle{\@title\ with \@tutor}\def\tutor{\def\@tutor}\title{T}\tutor{U}\maketitle`,
    /^T with U$/,
  ],
  ['', tex`\makeatletter\def\@thmcountersep{-}\newtheorem{t}{T}[section]\begin{t}\end{t}`, /^T 0-1$/],
  ['[french]{babel}', tex`\part{Un}\label{p}(\ref{p})`, /Première partie Un \(I\)$/],
])('%s: %s', async (packages, body, shown) => expect(await textUsing(packages, body)).toMatch(shown));

const LISTING = tex`\begin{lstlisting}[caption=C]${'\nx\n'}\end{lstlisting}`;

test.each([
  ['scrbook', tex`\frontmatter\chapter{A}\section{B}\addsec[short]{Long}`, /A 1 B Long$/],
  [
    'memoir',
    tex`\frontmatter\section{A}\mainmatter\chapter[a][b]{B}\section{C}\backmatter\begin{table}\caption{D}\end{table}`,
    /A Chapter 1 B 1\.1 C Table 1: D$/,
  ],
  ['amsbook', tex`\frontmatter\chapter{A}\mainmatter\chapter{B}`, /Chapter 1 A Chapter 2 B$/],
  ['[french]article', tex`\missingfigure{a}`, /^Figure manquante: a$/, tex`\usepackage{todonotes}`],
  ['report', tex`\chapter{A}`, /^1 A$/, tex`\makeatletter\def\@makechapterhead#1{\thechapter\ #1}`],
  [
    'report',
    tex`\chapter{A}`,
    /^Chapter 1 A$/,
    tex`\makeatletter\def\@makechapterhead#1{\@chapapp\thechapter\ #1}`,
  ],
  ['scrartcl', tex`\setcounter{secnumdepth}{\sectionnumdepth}\section{A}\subsection{B}`, /1 A B$/],
  [
    '[sigplan]acmart',
    tex`\settopmatter{printacmref=false}\copyrightyear{2020}\title{T}\maketitle`,
    /^T$/,
    tex`\renewcommand\footnotetextcopyrightpermission[1]{}`,
  ],
  [
    '[nonacm]acmart',
    tex`\title{T}\author{A}\additionalaffiliation{\institution{W}\country{DE}}\maketitle`,
    /Also with W\.$/,
  ],
  ['[autoref]lipics-v2021', tex`\algorithmautorefname`, /^Algorithm$/],
  ['[headings=standardclasses]scrreprt', tex`\chapter{A}`, /^Chapter 1 A$/],
  ['llncs', tex`\title{T}\date{May}\maketitle`, /^T$/],
  [
    'IEEEtran',
    tex`\newtheorem{t}{T}[section]\section{A}\begin{t}\end{t}\appendices\section{B}\begin{t}\end{t}`,
    /I\. A T 1\.1 Appendix A B T A\.1$/,
  ],
  [
    'llncs',
    tex`\begin{thebibliography}{1}\bibitem{k}\end{thebibliography}`,
    /^Bibliography/,
    tex`\usepackage{natbib}`,
  ],
  ['scrbook', tex`\chapter{A}\backmatter\chapter{B}\begin{figure}\caption{F}\end{figure}`, /Figure 1: F$/],
  ['amsart', tex`\section{A}\specialsection{B}`, /2\. B$/],
  ['acmart', tex`\section{A}\part{B}`, /1 A B$/],
  ['llncs', LISTING, /^Listing 1\.1: C x$/, tex`\usepackage{listings}`],
  ['llncs', LISTING, /^Listing 1: C x$/, tex`\usepackage{listings}\lstset{numberbychapter=false}`],
  ['report', LISTING, /^Listing 1: C x$/, tex`\usepackage{listings}`],
  ['IEEEtran', tex`\begin{IEEEproof}[Sketch]a\end{IEEEproof}`, /^Sketch: a/],
  ['IEEEtran', tex`\appendix[Proofs]\subsection{S}\label{s}(\ref{s})`, /Appendix Proofs A\. S \(A\)$/],
  ['[conference]IEEEtran', tex`\title{T\thanks{a}}\maketitle`, /^T$/],
  ['[conference]IEEEtran', tex`\title{T\thanks{a}}\maketitle`, /^T a$/, tex`\IEEEoverridecommandlockouts`],
  ['easychair', tex`\title{T}\author{A \and B}\maketitle`, /^T A and B$/],
  [
    '[submission,copyright]eptcs',
    tex`\def\event{E}\def\authorrunning{A}\title{T}\maketitle`,
    /^T Submitted to: E © A$/,
  ],
  [
    'foils',
    tex`\begin{Lemma}a\end{Lemma}\begin{Theorem*}b\end{Theorem*}\begin{Proof}c\end{Proof}`,
    /^Lemma 1 a Theorem b Proof\. c/,
  ],
  [
    'svjour3',
    tex`\title{T}\author{A \and B}\institute{A \at U \email{e}}\maketitle\subclass{68 \and 03}\section{S}\subsection{T}\subsubsection{U}`,
    /^T A B A U E-mail: e Mathematics Subject Classification \(2020\) 68 · 03 .*1\.1\.1 U$/,
  ],
  [
    'oasics-v2021',
    tex`\EventAcronym{E}\EventYear{2020}\ArticleNo{3}\title{T}\maketitle`,
    /Digital Object Identifier 10\.4230\/OASIcs\.E\.2020\.3/,
  ],
  ['lipics-v2021', tex`\hideLIPIcs\title{T}\author{A\footnote{n}}{}{}{}{F}\maketitle`, /Funding A: F 1 n$/],
  ['beamer', tex`\begin{table}\caption{C}\end{table}`, /^Table 1: C$/, tex`\usetheme{metropolis}`],
  ['scrbook', tex`\setchapterpreamble[u]{First.}\chapter{A}a\chapter{B}b`, /1 A First\. a 2 B b$/],
])('the class %s: %s', async (documentClass, body, shown, preamble = '') =>
  expect(await textUsing('', body, { documentClass, preamble })).toMatch(shown),
);

test.each([
  [
    'fancyvrb',
    tex`\begin{Verbatim}[numbers=left,firstnumber=10,stepnumber=2,commentchar=!]${'\n!\na\nb\nc\n'}\end{Verbatim}`,
    ['', '11', ''],
  ],
  [
    'fancyvrb',
    tex`\begin{Verbatim}[numbers=left,numberblanklines=false]${'\na\n\nb\n'}\end{Verbatim}`,
    ['1', '', '2'],
  ],
  ['fancyvrb', tex`\begin{BVerbatim}[numbers=left]${'\na\n'}\end{BVerbatim}`, []],
  [
    'listings',
    tex`\begin{lstlisting}[numbers=left,escapechar=|]${'\na|\\setcounter{lstnumber}{9}|\nb\nc\n'}\end{lstlisting}`,
    ['1', '10', '11'],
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

test.each([
  ['[acmsmall]acmart', tex`\acmJournal{JACM}\setcopyright{none}\title{T}\maketitle`, 'publisher-notice'],
  ['article', tex`\setcounter{secnumdepth}{\deepest}`, 'unsupported-macro'],
  ['[creativecommons]eptcs', tex`\title{T}\maketitle`, 'publisher-notice'],
  ['IEEEtran', tex`\appendix\section{Lost}`, 'package-warning'],
  ['article', 'a', 'unsupported-text', tex`\usepackage{titlesec}\titleformat{\section}{}{}{0pt}{}[ end]`],
])('the class %s with %s gives %s', async (documentClass, body, code, preamble = '') => {
  expect((await latex(body, { documentClass, preamble })).codes).toEqual([code]);
});
