import { expect, test } from 'vitest';
import { textUsing } from './packages/support.js';

const tex = String.raw;

test.each([
  ['[T1]{fontenc}', "<<a>> ,,b'' <{}<", '«a» „b” <<'],
  ['[OT1,T1]{fontenc}', '<<a>>', '«a»'],
  ['[T1,OT1]{fontenc}', ',,a', ',,a'],
  ['', tex`{\fontencoding{T1}\selectfont ,,a} ,,b`, '„a ,,b'],
  ['[T1]{fontenc}', tex`\texttt{<<} \verb|>>| \isabellestyle{it}\isa{a << b} $a<<b$`, '<< >> a << b a<<b'],
])('the ligatures of %s in %s', async (packages, body, shown) => {
  expect(await textUsing(packages, body)).toBe(shown);
});
