import { expect, test } from 'vitest';
import { using } from './support.js';

test('options are read from the first line only', async () => {
  const body =
    '\\begin{Verbatim}[frame=single]\n  a % b\n\\end{Verbatim}\n\\begin{Verbatim}\n[c]\n\\end{Verbatim}';
  expect((await using('fancyvrb', body)).code).toEqual(['  a % b', '[c]']);
});

test('files are shown whole or in part', async () => {
  const body = '\\verbatiminput{a.txt}\\VerbatimInput[firstline=2,lastline=2]{a.txt}';
  const { code } = await using('verbatim,fancyvrb', body, { files: { 'a.txt': '\\one\ntwo\nthree\n' } });
  expect(code).toEqual(['\\one\ntwo\nthree', 'two']);
});

test('a character can delimit verbatim text', async () => {
  expect((await using('shortvrb', '\\MakeShortVerb{\\|}|a_%| \\DeleteShortVerb{\\|}|')).text).toBe('a_% |');
});
