import { prints } from './support.js';

const r = String.raw;

prints([
  ['lowercase makes an active character', r`{\lccode126=33 \lowercase{\gdef~}{bang}}\catcode33=13 !`, 'bang'],
  ['expandafter and csname', r`\expandafter\def\csname a b\endcsname{x}\csname a b\endcsname`, 'x'],
  ['an unknown csname is relax', r`\expandafter\ifx\csname no\endcsname\relax yes\fi`, 'yes'],
  ['string and meaning', r`\def\a#1{x#1}\texttt{\string\a/\meaning\a}`, r`\a/macro:#1->x#1`],
  ['numbers in print', r`\number"1F,\number'17,\romannumeral1994`, '31,15,mcmxciv'],
  ['case changes leave macros alone', r`\def\a{x}\uppercase{a\a}\MakeUppercase{\a}`, 'AxX'],
  ['a general text may start with an expansion', r`\def\a{x}\uppercase\expandafter{\a}`, 'X'],
]);
