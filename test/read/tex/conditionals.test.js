import { prints, reports } from './support.js';

const r = String.raw;

prints([
  ['nested conditionals are skipped whole', r`\iffalse\iftrue a\else b\fi\else c\fi`, 'c'],
  ['ifcase', r`\ifcase2 a\or b\or c\else d\fi\ifcase7 a\or b\else d\fi`, 'cd'],
  ['a number that ends at else', r`\ifnum1=2\else b\fi`, 'b'],
  ['ifdim and ifodd', r`\ifdim1in>2cm a\fi\ifodd3 b\fi`, 'ab'],
  ['ifx compares definitions', r`\def\a{x}\def\b{x}\ifx\a\b same\fi`, 'same'],
  ['if and ifcat', r`\def\a{x}\if\a xa\fi\ifcat1a\else b\fi`, 'ab'],
  ['newif is local', r`\newif\ifa{\atrue\ifa1\fi}\unless\ifa2\fi`, '12'],
  ['ifdefined and ifcsname', r`\ifdefined\no a\fi\ifcsname par\endcsname b\fi`, 'b'],
]);

reports([['a conditional without an end keeps its text', r`a\iffalse b`, ['unclosed-conditional'], 'ab']]);
