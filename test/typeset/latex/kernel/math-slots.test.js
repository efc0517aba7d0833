import { expect, test } from 'vitest';
import { latex } from '../../../support/build.js';
import { textUsing } from '../packages/support.js';

const tex = String.raw;

test.each([
  [tex`\DeclareMathSymbol\x{\mathord}{AMSa}{"58}`, '✓'],
  [tex`\DeclareMathSymbol{\x}{3}{AMSb}{"30}`, '⊬'],
  [tex`\DeclareSymbolFont{own}{U}{msa}{m}{n}\DeclareMathSymbol\x\mathrel{own}{"10}`, '↠'],
  [tex`\DeclareMathSymbol\x\mathord{letters}{"0B}`, 'α'],
  [tex`\DeclareMathSymbol\x\mathalpha{letters}{"2D}`, '-'],
  [tex`\DeclareMathSymbol\x\mathopen{symbols}{"66}`, '{'],
  [tex`\mathchardef\x="3214 `, '≤'],
  [tex`\mathchardef\x="2D `, '-'],
  [tex`\def\x{\mathchar"0231 }`, '∞'],
])('%s gives %s', async (preamble, shown) => {
  expect(await textUsing('amssymb', tex`$a\x b$`, { preamble })).toBe(`a${shown}b`);
});

test.each([
  [tex`\DeclareSymbolFont{own}{U}{other}{m}{n}\DeclareMathSymbol\x\mathrel{own}{"41}`, 'unsupported-macro'],
  [tex`\mathchardef\x="0941 `, 'unsupported-math'],
])('%s is reported where it is used', async (preamble, code) => {
  expect((await latex('a', { preamble })).codes).toEqual([]);
  expect((await latex(tex`$\x$`, { preamble })).codes).toEqual([code]);
});
