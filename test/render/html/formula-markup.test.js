import { expect, test } from 'vitest';
import { Formulas } from '../../../src/render/html/formula-markup.ts';
import { Katex } from '../../../src/typeset/math/katex.ts';

test("a formula has its classes where rehype's plugins look for them", () => {
  expect(new Formulas(new Katex()).fresh('x').properties).toEqual({ className: ['katex'] });
});
