import { expect, test } from 'vitest';
import { prose } from '../../support/build.js';

const byHand = (lines) => `\\begin{isabelle}${lines.join('\\isanewline\n')}\\end{isabelle}`;

test.each([
  ['a goal that the prover would print', '@{subgoals [display]}', true],
  ['a displayed term', '@{term [display] "x = y"}', true],
  ['a datatype as the prover prints it', '@{datatype [display] list}', true],
  ['a goal written by hand', byHand(['\\ 1.\\ P']), true],
  ['a command written by hand', byHand(['\\isacommand{done}']), false],
  ['a command that is not marked', byHand(['apply\\ simp']), false],
  ['theory text', '@{theory_text [display] ‹lemma x: A›}', false],
  ['verbatim text', '@{verbatim [display] ‹1. P›}', false],
])('%s is output: %s', async (_, source, isOutput) => {
  const { html } = await prose(source);
  expect(/<pre[^>]*>/.exec(html)[0].includes('data-output')).toBe(isOutput);
});

test('goals between commands are set apart, line for line', async () => {
  const lines = ['\\isacommand{apply}\\ rule', '\\ 1.\\ P', '\\ \\ \\ \\ Q', '\\isacommand{done}'];
  const { html, code } = await prose(byHand(lines));
  expect(/<span class="goals">([^<]*)</.exec(html)[1].replace(/\s+/g, ' ')).toBe(' 1. P Q');
  expect(code[0].split('\n')).toHaveLength(4);
});
