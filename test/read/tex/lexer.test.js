import { prints } from './support.js';

const r = String.raw;

prints([
  ['a comment takes its line end', 'a% no\n   b', 'ab'],
  ['blanks after a control word vanish', r`\TeX   x \% y`, 'TeXx % y'],
  ['a changed category code holds for its group', '{\\catcode`\\!=14 a!b\n}c!d', 'ac!d'],
  ['an active character is a macro', '\\catcode`\\!=13 \\def!{bang}a!', 'abang'],
  ['an active line end can be defined', '{\\catcode`\\^^M=13 \\def^^M{/}a\nb}', 'a/b'],
  ['characters beyond the basic plane stay whole', r`\def\a#1{(#1)}\a𝔸`, '(𝔸)'],
]);
