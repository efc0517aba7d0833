import { expect, test } from 'vitest';
import { summarizeValues } from '../../../src/typeset/values/count.ts';
import { prose, textOf, theory } from '../../support/build.js';

test.each([
  ['@{term_type rev}', 'rev :: [type]'],
  ['@{typeof "rev xs"}', '[type of] rev xs'],
  ['@{datatype list}', 'datatype list = [constructors]'],
  ['@{mine a "b c"}', '[mine] a b c'],
  ['@{subgoals}', '[subgoals]'],
  ['@{term "p-->q  ==> (-->)"}', 'p ⟶ q ⟹ (⟶)'],
  ['@{typ "a=>b"}', 'a ⇒ b'],
  ['@{term "a <=> b"}', 'a <=> b'],
  ['@{term [source] "a=>b"}', '"a=>b"'],
])('without a value, %s reads %s', async (source, reads) => {
  const { html } = await prose(source);
  expect(textOf(html.replace(/<span class="unevaluated-name">(.*?)<\/span>/g, '[$1]'))).toBe(reads);
});

test('an import can ask for the source of antiquotations', async () => {
  const files = { 'B.thy': '(*<*)theory B imports Main begin\ndeclare [[thy_output_source]]\nend(*>*)' };
  expect((await theory('text ‹@{thm r}›', { imports: 'B', files })).text).toBe('r');
});

test('the summary gives advice only where values are not exact', () => {
  expect(summarizeValues({})).toEqual([]);
  expect(summarizeValues({ output: 2, captured: 1 })).toEqual([
    "Values: 2 from Isabelle's output, 1 captured, 0 from the sources, 0 placeholders",
  ]);
  expect(summarizeValues({ source: 1 }, () => 'do so')[1]).toContain('For exact values, do so');
});
