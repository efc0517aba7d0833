import { prints, reports } from './support.js';

const r = String.raw;

prints([
  ['undelimited parameters', r`\def\a#1#2{#2#1}\a x{yz}`, 'yzx'],
  ['delimited parameters skip groups', r`\def\a#1,#2.{#2/#1}\a{x,y}z,w.`, 'w/x,yz'],
  ['a parameter that a brace ends', r`\def\a#1#{(#1)}\a xy{z}`, '(xy)z'],
  ['a definition within a definition', r`\def\a#1{\def\b##1{#1##1}}\a x\b y`, 'xy'],
  ['definitions are local unless global', r`\def\a{1}\def\b{1}{\def\a{2}\global\def\b{2}}\a\b`, '12'],
  ['let copies the present meaning', r`\def\a{1}\let\b=\a\def\a{2}\b\a`, '12'],
  ['a copy of a native command acts as the original', r`\let\p\providecommand\def\a{1}\p\a{2}\a`, '1'],
  [
    'edef expands all but what is held back',
    r`\def\a{1}\edef\b{\a\noexpand\a\unexpanded{\a}}\def\a{2}\b`,
    '122',
  ],
  ['edef keeps protected macros', r`\protected\def\a{1}\edef\b{\a}\def\a{2}\b`, '2'],
  [
    'edef keeps a macro that has an optional argument',
    r`\newcommand\a[1][x]{1#1}\edef\b{\a[y]}\renewcommand\a[1][x]{2#1}\b`,
    '2y',
  ],
  ['futurelet looks ahead', r`\def\a{\ifx\n!yes\fi}\futurelet\n\a!`, 'yes!'],
  ['afterassignment', r`\def\a{(\the\count0)}\afterassignment\a\count0=12 x`, '(12)x'],
]);

reports([
  ['a use that does not match', r`\def\a(#1){#1}\a x) y`, ['macro-mismatch'], 'x y'],
  ['a delimiter that never comes', r`\def\a#1;{}\a kept text`, ['runaway-argument'], 'kept text'],
  ['a definition without a name', r`\def{} kept`, ['bad-definition'], 'kept'],
  [
    'an unclosed argument leaves the rest as it is written',
    '\\def\\a#1{#1}\\a{one\n\n\\verb|%| two',
    ['unclosed-brace'],
    'one % two',
  ],
]);
