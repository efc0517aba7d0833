import { expect, test } from 'vitest';
import { latex, prose } from '../../../support/build.js';

const r = String.raw;

test('a file is read up to endinput', async () => {
  const { text } = await latex(r`\input{a}\input a \IfFileExists{b}{yes}{no}`, {
    files: { 'a.tex': 'x\\endinput\ny' },
  });
  expect(text).toBe('xxno');
});

test('a missing file is an error in the main file and a warning in a theory', async () => {
  const fault = (severity) => [{ code: 'missing-file', severity }];
  expect((await latex(r`\input{gone}`)).diagnostics).toMatchObject(fault('error'));
  expect((await prose(r`\input{gone}`)).diagnostics).toMatchObject(fault('warning'));
});

test('a cycle is reported where it closes', async () => {
  const files = { 'a.tex': r`a\input{b}`, 'b.tex': r`b\input{a}` };
  const { codes, places, text } = await latex(r`\input{a}c`, { files });
  expect([codes, places, text]).toEqual([['input-cycle'], ['b.tex:1:2'], 'ab c']);
});

test('a style file gets its options', async () => {
  const style = r`\def\seen{}\DeclareOption{a}{\edef\seen{\seen A}}\DeclareOption*{\edef\seen{\seen\CurrentOption}}\ProcessOptions`;
  const preamble = r`\PassOptionsToPackage{c}{own}\usepackage[a,b]{own}`;
  expect((await latex(r`\seen`, { preamble, files: { 'own.sty': style } })).text).toBe('cAb');
});

test('the hooks of the document print their text', async () => {
  const preamble = r`\AtBeginDocument{first}\AtEndDocument{last}`;
  expect((await latex('body', { preamble })).text).toBe('first body last');
});

test.each([
  ['\\verbatiminput{Part.c}', '\\usepackage{verbatim}', 'part.c'],
  ['', '\\usepackage{Part}', 'part.sty'],
])('%s%s names the file that differs only in letter case', async (body, preamble, file) => {
  const { diagnostics } = await latex(`a${body}`, { preamble, files: { [file]: '' } });
  expect(diagnostics.map(({ hint }) => hint)).toEqual([expect.stringContaining(file)]);
});
