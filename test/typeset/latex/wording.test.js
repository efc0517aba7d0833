import { expect, test } from 'vitest';
import { textUsing } from './packages/support.js';

const tex = String.raw;
const figure = (setup = '') => tex`\begin{figure}${setup}\caption{c}\end{figure}`;

test.each([
  ['', tex`\providecommand\R{Rel}\providecommand\alpha{x}\R $\alpha$`, 'Relα'],
  [
    '',
    tex`\newtheorem{t1}{T}\newtheorem{u}[t1]{U}\newtheorem{v}{V}[t1]\begin{u}\end{u}\begin{v}\end{v}`,
    'U 1 V 1.1',
  ],
  ['subcaption', tex`\begin{figure}\subcaptionbox{x\label{x}}{}\end{figure}(\subref{x})`, '(a) x (a)'],
  [
    '',
    tex`\def\labelitemii{+}\begin{itemize}\item a\begin{itemize}\item b\end{itemize}\end{itemize}`,
    'a + b',
  ],
  ['', tex`\makeatletter\def\fnum@figure{Plate~\thefigure}${figure()}`, 'Plate 1: c'],
  ['[labelformat=empty]{caption}', figure(), 'c'],
  ['caption', figure(tex`\captionsetup{labelformat=empty}`) + figure(), 'c Figure 2: c'],
  ['caption', tex`\captionsetup[figure]{name=Fig.}${figure()}`, 'Fig. 1: c'],
  ['', '\\begin{verbatim*} \na  b \n\\end{verbatim*}', 'a␣␣b'],
  ['', tex`\MakeUppercase{stra\ss e \ae{} $x$ \NoCaseChange{a}b} \MakeLowercase{A\O}`, 'STRASSE Æ x aB aø'],
])('%s %s', async (packages, body, shown) => {
  expect(await textUsing(packages, body)).toBe(shown);
});

test('KOMA-Script numbers a chapter without the word', async () => {
  expect(await textUsing('', tex`\chapter{A}`, { documentClass: 'scrreprt' })).toBe('1 A');
});

test.each([
  ['amsmath', tex`\begin{align*} a &= b \intertext{so} c &= d \end{align*}`, 'a=bsoc=d'],
  [
    'amsmath',
    tex`\begin{align*} a &= b \\ [0,1] &= c \\ [0,1) &= d \\ [2pt] e \end{align*}`,
    'a=b[0,1]=c[0,1)=de',
  ],
  ['mathtools', tex`\begin{align*}\Aboxed{a &= \cfrac[l]{x}{x}}\end{align*}`, 'a=xx'],
  ['amsmath', tex`\[\begin{split} [x] &= y \end{split}\]`, '[x]=y'],
  ['amsmath', tex`\[\begin{aligned}[t] a \end{aligned}\begin{gathered}[0,1)\end{gathered}\]`, 'a[0,1)'],
])('with %s, no part of %s is lost', async (packages, body, expected) => {
  expect((await textUsing(packages, body)).replace(/\s/g, '')).toBe(expected);
});

test('the conditions of starred cases are text', async () => {
  const body = tex`\[\begin{cases*} 1 & if $n$ is odd \\ 0 & otherwise \end{cases*}\]`;
  expect(await textUsing('mathtools', body)).toMatch(/if\sn\sis\sodd.*otherwise/);
});

test.each([
  [
    'calc',
    tex`\newcounter{n}\setcounter{n}{7/2}\then/\the\numexpr7/2\relax/\the\numexpr-7/2\relax`,
    '3/4/-4',
  ],
  ['etoolbox', tex`\newtoggle{t}\toggletrue{t}\providetoggle{t}\iftoggle{t}{y}{n}`, 'y'],
  ['ifthen', tex`\newboolean{t}\setboolean{t}{true}\provideboolean{t}\ifthenelse{\boolean{t}}{y}{n}`, 'y'],
  ['siunitx,xfrac', tex`\unit{\metre}`, 'm'],
  ['siunitx', tex`\qty[per-mode=symbol]{5}{100.km}`, '5 100 km'],
  ['threeparttable,enumitem', tex`\begin{tablenotes}[flushleft]\item Note\end{tablenotes}`, 'Note'],
  ['colortbl', tex`\begin{tabular}{l}\rowcolor{red}[0pt][0pt] a\end{tabular}`, 'a'],
  ['makecell', tex`\begin{tabular}{l}\makecell*{a}\end{tabular}`, 'a'],
  ['subcaption', tex`\begin{figure}\subcaptionbox*{A}{x}\subcaptionbox{B}{y}\end{figure}`, 'x A y (a) B'],
])('%s prints %s as LaTeX does', async (packages, body, expected) => {
  expect(await textUsing(packages, body)).toBe(expected);
});
