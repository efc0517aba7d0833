import { expect, test } from 'vitest';
import { prose } from '../support/build.js';

const r = String.raw;

test('raw LaTeX may close in one piece what it opened in another', async () => {
  const source = r`‹\<^latex>‹\wrap{›a\<^latex>‹}› b›`;
  const { diagnostics, text } = await prose(source, { preamble: r`\newcommand\wrap[1]{(#1)}` });
  expect([diagnostics, text]).toEqual([[], '(a) b']);
});
