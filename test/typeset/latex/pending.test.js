import { expect, test } from 'vitest';
import { prose } from '../../support/build.js';

const r = String.raw;

test('raw LaTeX may close in one piece what it opened in another', async () => {
  const source = r`‹\<^latex>‹\wrap{›a\<^latex>‹}› b›`;
  const { diagnostics, text } = await prose(source, { preamble: r`\newcommand\wrap[1]{(#1)}` });
  expect([diagnostics, text]).toEqual([[], '(a) b']);
});

test('a drawn control symbol carries its operand as Isabelle spells it', async () => {
  const preamble = r`\newcommand\isactrlvec[1]{v(#1)}`;
  const { html } = await prose(r`‹\<^vec>x \<^vec>\<alpha> \<^vec>+›`, { preamble });
  const operands = Array.from(html.matchAll(/data-operand="([^"]*)"/g), ([, operand]) => operand);
  expect(operands).toEqual(['x', r`\<alpha>`, '+']);
});
