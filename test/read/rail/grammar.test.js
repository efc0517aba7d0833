import { expect, test } from 'vitest';
import { railGrammar } from '../../../src/read/rail/grammar.ts';
import { rail } from './support.js';

test.each([
  ['()', '()'],
  ["r: (a | 'b') \\<newline> c?", "r ::= (a | 'b') c?"],
  ['() | a | b', '(a | b)?'],
  ['a b *', '(a b)*'],
  ['(a +)?', 'a*'],
  ['a? +', '(a?)+'],
  ["a b + ','", "a b (',' a b)*"],
  ['a * (b | c)', '(a ((b | c) a)*)?'],
  ["'\\'' @{x y}", '"\'" <@{x y}>'],
])('writes %s as %s', (source, expected) => {
  expect(railGrammar(rail(source))).toBe(expected);
});
