import { expect, test } from 'vitest';
import { latex } from '../../support/build.js';

const r = String.raw;

const build = (preamble, body, options) => latex(body, { preamble: `\\makeatletter${preamble}`, ...options });

test.each([
  ['an option that shapes paper', r`\usepackage[margin={1in,2in}]{geometry}`, 'a', 'a'],
  [
    'a kept environment with words',
    r`\newenvironment{warn}{Old: }{ Beware.}`,
    r`\begin{warn}x\end{warn}`,
    'Old: x Beware.',
  ],
  [
    'a word behind a macro',
    r`\def\lead{Gist: }\renewenvironment{abstract}{\lead}{}`,
    r`\begin{abstract}x\end{abstract}`,
    'Gist: x',
  ],
  [
    'a wrapped reference',
    r`\let\old\ref\renewcommand\ref[1]{(\old{#1})}`,
    r`\section{S}\label{s}\ref{s}`,
    '1 S (1)',
  ],
  ['footnotes that are switched off', r`\renewcommand\footnote[1]{}`, r`a\footnote{b}`, 'a'],
  ['a redrawing with words that is not used', r`\def\caption{\@dblfloatx Shown here}`, 'a', 'a'],
  [
    'a form of citation',
    r`\def\@cite#1#2{(ref. #1\if@tempswa; #2\fi)}`,
    r`\cite[p. 2]{a}\begin{thebibliography}{9}\bibitem{a}\end{thebibliography}`,
    '(ref. 1; p. 2) References [1]',
  ],
  ['options behind a macro', r`\def\o{disable}\usepackage[\o]{todonotes}`, r`a\todo{b}`, 'a'],
  [
    'a test of etoolbox',
    r`\usepackage{etoolbox}\newtoggle{t}`,
    r`\ifboolexpr{not togl{t} and test{\ifnumless{1}{2}}}{a}{b}`,
    'a',
  ],
  ['a running head', '', r`\markboth{Two words}{More words}a`, 'a'],
  ['a box that is not empty', r`\def\p#1{\sbox0{#1}\ifdim\wd0>0pt(#1)\fi}`, r`\p{a}\p{}`, '(a)'],
  [
    'a width that is nought',
    r`\newlength\w\def\p#1{\settowidth\w{#1}\ifdim\w=\z@ none\else#1\fi}`,
    r`\p{a} \p{\relax}`,
    'a none',
  ],
  [
    'a measure that changes no word',
    '',
    r`\sbox0{wide}\ifdim\wd0>\hsize same\else\centerline{same}\fi`,
    'same',
  ],
  ['a hook before a command', r`\AddToHook{cmd/emph/before}{<}`, r`\emph{a}`, '<a'],
  ['a hook after a command', r`\AddToHook{cmd/emph/after}{>}`, r`\emph{a}b`, 'a>b'],
  ['a hook of a later macro', r`\AddToHook{cmd/x/after}{!}\newcommand\x[1]{#1}`, r`\x{a}`, 'a!'],
  [
    'a hook for one time',
    '',
    r`\AddToHookNext{env/quote/begin}{1}\begin{quote}a\end{quote}\begin{quote}b\end{quote}`,
    '1 a b',
  ],
  [
    'the hooks of an environment',
    r`\newenvironment{e}{(}{)}\BeforeBeginEnvironment{e}{1}\AtBeginEnvironment{e}{2}\AtEndEnvironment{e}{3}\AfterEndEnvironment{e}{4}`,
    r`\begin{e}a\end{e}`,
    '12(a3)4',
  ],
  [
    'a hook that is removed',
    r`\NewHook{h}\AddToHook{h}[x]{a}\AddToHook{h}{b}\RemoveFromHook{h}[x]`,
    r`\UseHook{h}`,
    'b',
  ],
  ['low characters', '', r`\char12nd \char25{} \texttt{\char13}`, "find ß '"],
  ['characters of T1', r`\usepackage[T1]{fontenc}`, r`\char19\char138\char20`, '«Ł»'],
  ['a character of a symbol font', r`\font\sy=cmsy10 `, r`{\sy\char49}`, '∞'],
  [
    'a number format',
    r`\def\@seccntformat#1{\S\csname the#1\endcsname.\quad}`,
    r`\section{S}\label{s}\ref{s}`,
    '§1. S 1',
  ],
  [
    'a label of titlesec',
    r`\usepackage{titlesec}\titleformat{\section}{\bfseries}{Lecture \thesection:}{1em}{}`,
    r`\section{S}`,
    'Lecture 1: S',
  ],
  ['an empty label', r`\usepackage{titlesec}\titleformat{\section}{}{}{0pt}{}`, r`\section{S}`, 'S'],
  [
    'an explicit title',
    r`\usepackage[explicit]{titlesec}\titleformat{\section}{}{}{0pt}{#1 (step \thesection)}`,
    r`\section{S}`,
    'S (step 1)',
  ],
  [
    'a numbered bibliography',
    r`\usepackage[numbib]{tocbibind}`,
    r`\begin{thebibliography}{9}\bibitem{a}b\end{thebibliography}`,
    '1 References [1] b',
  ],
  ['a watermark', r`\usepackage{draftwatermark}\SetWatermarkText{Secret}`, 'a', 'Secret a'],
])('%s is right', async (_, preamble, body, expected) => {
  const { text, diagnostics } = await build(preamble, body);
  expect([text, diagnostics]).toEqual([expected, []]);
});

test.each([
  [
    'an unknown option',
    r`\usepackage[pagebackref]{hyperref}`,
    'a',
    'unsupported-option',
    'pagebackref of the package hyperref',
  ],
  [
    'a redrawing with words',
    r`\def\footnote#1{\@mpfn Remark: #1}`,
    r`\footnote{a}`,
    'unsupported-text',
    '“Remark:”',
  ],
  [
    'words at the end of one',
    r`\renewenvironment{figure}{\@xfloat}{\@endfloatbox Source unknown}`,
    r`\begin{figure}\end{figure}`,
    'unsupported-text',
    'Source unknown',
  ],
  [
    'a title page from internals',
    r`\def\maketitle{\@topnewpage Free to copy}`,
    r`\maketitle`,
    'unsupported-text',
    'Free to copy',
  ],
  [
    'an internal that is never called',
    r`\def\@makechapterhead#1{Lesson #1}`,
    'a',
    'unsupported-text',
    'Lesson',
  ],
  [
    'prose in a foot',
    r`\usepackage{fancyhdr}\cfoot{Do not copy}`,
    'a',
    'unsupported-text',
    '“Do not copy” of \\cfoot',
  ],
  [
    'a test of a width',
    '',
    r`\sbox0{a}\dimen0=\wd0 \ifdim\dimen0>3cm long\else short\fi`,
    'unsupported-measure',
    '\\ifdim',
  ],
  [
    'a test of the page',
    '',
    r`\ifthenelse{\isodd{\value{page}}}{right}{left}`,
    'unsupported-measure',
    '\\ifthenelse',
  ],
  ['the number of a page', '', r`\thepage`, 'unsupported-measure', 'thepage'],
  ['words before each paragraph', '', r`\everypar{Item: }a`, 'unsupported-text', 'Item:'],
  ['a hook of the page builder', r`\AddToHook{para/begin}{x}`, 'a', 'unsupported-hook', 'para/begin'],
  ['a character of an unknown font', r`\font\odd=manfnt `, r`{\odd\char127}`, 'unsupported-character', '127'],
  [
    'a definition for the next run',
    '',
    r`\immediate\write\@auxout{\gdef\string\total{3}}`,
    'unsupported-write',
    '.aux',
  ],
  [
    "a package's warning",
    r`\def\n{3}\PackageWarning{own}{Only \n\MessageBreak left}`,
    'a',
    'package-warning',
    'own warns: Only 3 left',
  ],
  [
    "a package's error",
    r`\PackageError{own}{No key}{Give one}`,
    'a',
    'package-error',
    'own reports an error: No key',
  ],
  ['a missing chapter', '', r`\include{none}`, 'missing-file', 'none'],
])('%s is reported', async (_, preamble, body, code, words) => {
  const { diagnostics } = await build(preamble, body);
  expect(diagnostics).toMatchObject([{ severity: 'warning', code, message: expect.stringContaining(words) }]);
});

test("the class's options reach the packages, and one that none takes is reported", async () => {
  const files = { 'own.sty': r`\DeclareOption{mine}{\def\x{set}}\ProcessOptions` };
  const { text, diagnostics } = await latex(r`\x\todo{b}`, {
    documentClass: '[mine,disable,odd]article',
    preamble: r`\usepackage{own,todonotes}`,
    files,
  });
  expect(text).toBe('set');
  expect(diagnostics.map(({ message }) => message)).toEqual([
    expect.stringContaining('odd of the class article'),
  ]);
});

test('\\includeonly leaves the other files out', async () => {
  const files = { 'a.tex': 'one', 'b.tex': 'two', 'c.tex': 'three' };
  const { text, codes } = await build(r`\includeonly{a, c}`, r`\include{a}\include{b}\include{c.tex}`, {
    files,
  });
  expect([text, codes]).toEqual(['one three', []]);
});

test.each([
  ['keys of a macro', r`\odd[width=3cm, bold]{text}`, 'text'],
  ['keys in braces', r`\oddsetup{line width=1pt}text`, 'text'],
  ['prose in brackets', r`\odd[see here]{text}`, '[see here]text'],
  ['keys of an environment', r`\begin{odd}[title=x]\emph{text}\end{odd}`, 'text'],
  [
    'an environment by its name',
    '\\begin{pycode}[a=b]\nx_1 % \\y\n\\end{pycode}\\emph{after}',
    r`x_1 % \y after`,
  ],
  [
    'an environment by its looks',
    '\\begin{odd}\nif { \\iffalse $\n\\end{odd}\\emph{after}',
    r`if { \iffalse $ after`,
  ],
])('what is unknown leaves the right text: %s', async (_, body, expected) => {
  const { text, codes } = await latex(body);
  expect(text).toBe(expected);
  expect(codes).toEqual([expect.stringMatching(/^unsupported-(macro|environment)$/)]);
});

test.each([
  ['etoolbox', r`\appto\appendix{\section*{More}}\pretocmd\emph{<}{}{}`, r`\appendix\emph{a}`, 'More <a'],
  [
    'mdframed',
    r`\mdfdefinestyle{s}{frametitle=Tip}\surroundwithmdframed[style=s]{quote}`,
    r`\begin{quote}a\end{quote}`,
    'Tip a',
  ],
  ['todonotes', '', r`\listoftodos\todo[author=Al,caption=Short,inline]{Long}`, 'Todo list Short Al: Long'],
  ['textpos', '', r`\begin{textblock}{3}(1,2)a\end{textblock}`, 'a'],
  ['changebar', '', r`\cbstart a\cbend`, 'a'],
  ['turnstile,stackrel', '', r`$\sststile{a}{b}\stackrel[c]{d}{=}$`, expect.stringMatching(/⊢.*=/)],
])('the settings of %s are honoured', async (packages, preamble, body, expected) => {
  const { text, diagnostics } = await build(`\\usepackage{${packages}}${preamble}`, body);
  expect([text, diagnostics]).toEqual([expected, []]);
});

test('a patch of a built-in command is reported', async () => {
  const { codes } = await build(
    r`\usepackage{etoolbox}\patchcmd\thebibliography{\section*}{\section}{}{}`,
    'a',
  );
  expect(codes).toEqual(['unsupported-patch']);
});

test('a macro that calls itself is searched for words only once', async () => {
  const { text, codes } = await build(r`\def\a{${r`\a`.repeat(2000)}}\def\caption{\@own\a}`, 'b');
  expect([text, codes]).toEqual(['b', []]);
});
