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
