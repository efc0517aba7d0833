import { prints } from '../../../read/tex/support.js';

const r = String.raw;

prints([
  ['numbers and references', r`\section{A}\subsection{B}\label{b}\section*{C}\ref{b}`, '1 A 1.1 B C 1.1'],
  ['an appendix', r`\section{A}\appendix\section{B}\subsection{C}`, '1 A A B A.1 C'],
  ['secnumdepth', r`\setcounter{secnumdepth}{1}\section{A}\subsection{B}`, '1 A B'],
]);
