import { prints } from '../../../read/tex/support.js';

const r = String.raw;

prints([
  ['for', r`\def\l{a,b}\@for\x:=\l\do{(\x)}`, '(a)(b)'],
  ['tfor', r`\@tfor\x:=a{bc}\do{(\x)}`, '(a)(bc)'],
  ['loop', r`\count0=0 \loop\advance\count0 1 x\ifnum\count0<3 \repeat`, 'xxx'],
  ['whilenum', r`\count0=0 \@whilenum\count0<2\do{\advance\count0 1 y}`, 'yy'],
  ['adding to a macro', r`\def\a{1}{\g@addto@macro\a{2}}\a`, '12'],
  ['looking ahead', r`\def\a{\@ifstar{s}{\@ifnextchar({p}{n}}}\a*\a(\a x`, 'sp(nx'],
  ['substrings', r`\in@{b}{abc}\ifin@ yes\fi`, 'yes'],
  [
    'counters reset and format',
    r`\newcounter{a}\newcounter{b}[a]\setcounter{b}{4}\Roman{b}\stepcounter{a}\alph{a}\theb`,
    'IVa0',
  ],
]);
