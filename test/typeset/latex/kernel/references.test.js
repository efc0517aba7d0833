import { expect, test } from 'vitest';
import { latex } from '../../../support/build.js';

test.each([
  ['ref{a}', ''],
  ['autoref{a}', ''],
  ['cite[p.~1]{a}', ''],
  ['citep[see][]{a}', '\\usepackage{natbib}'],
])('an undefined \\%s is reported at its start', async (use, preamble) => {
  expect((await latex(`See \\${use}.`, { preamble })).places).toEqual(['Doc.tex:2:5']);
});

test('one that a macro writes is reported where the macro is used', async () => {
  const { places } = await latex('See \\sec{a}.', { preamble: '\\def\\sec#1{\\ref{#1}}' });
  expect(places).toEqual([expect.stringMatching(/^Doc.tex:2:/)]);
});

test('a reference that a macro of another file writes is reported where that macro is used', async () => {
  const { places } = await latex('text\n\\see{nowhere}', {
    preamble: '\\input{macros}',
    files: { 'macros.tex': '\\newcommand\\see{\\ref}' },
  });
  expect(places).toEqual([expect.stringMatching(/^Doc\.tex:3:/)]);
});
