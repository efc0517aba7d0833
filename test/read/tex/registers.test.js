import { prints } from './support.js';

const r = String.raw;

prints([
  ['arithmetic', r`\newcount\n\n=7 \advance\n by 3 \multiply\n4 \divide\n6 \the\n`, '6'],
  [
    'dimensions print as TeX prints them',
    r`\dimen0=1pc \dimen1=.125\dimen0 \the\dimen0/\the\dimen1`,
    '12.0pt/1.5pt',
  ],
  ['stretch is skipped', r`\skip0=2pt plus 1fil minus 3pt x`, 'x'],
  ['expressions', r`\the\numexpr(1+2)*4-7/2\relax`, '8'],
  ['assignments are local', r`\count0=1 {\count0=2 \global\count1=3 }\the\count0,\the\count1`, '1,3'],
  [
    'edef does not expand a token register further',
    r`\def\a{1}\toks0={\a}\edef\b{\the\toks0}\def\a{2}\b`,
    '2',
  ],
]);
