import { expect, test } from 'vitest';
import { latex } from '../../../support/build.js';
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

const tex = String.raw;
const environment = (name, options, lines) => `\\begin{${name}}${options}\n${lines}\n\\end{${name}}`;

test('commandchars runs commands and keeps all else, and a label names its line', async () => {
  const body = environment(
    'Verbatim',
    tex`[commandchars=\\\{\},firstnumber=4]`,
    'a  -- %\n  \\textbf{b}\\label{b}',
  );
  const { code, html, text } = await using('fancyvrb', tex`${body}\ref{b}`);
  expect([code, text.at(-1)]).toEqual([['a  -- %\n  b'], '5']);
  expect(html).toContain('<strong>b</strong>');
});

test.each([
  [
    'fancyvrb',
    tex`\newenvironment{own}{\VerbatimEnvironment\begin{Verbatim}[gobble=2]}{\end{Verbatim}}`,
    'own',
    '',
  ],
  ['fancyvrb', tex`\DefineVerbatimEnvironment{own}{Verbatim}{gobble=2}`, 'own', ''],
  ['minted', tex`\newminted{c}{autogobble}`, 'ccode', ''],
  ['minted', tex`\newminted[own]{c}{}`, 'own*', '{gobble=2}'],
  ['minted', tex`\setminted[c]{gobble=2}\setminted[ml]{gobble=4}`, 'minted', '{c}'],
])('%s: %s', async (packages, preamble, name, options) => {
  const { code, text } = await using(packages, tex`${environment(name, options, '  a % b')}\emph{on}`, {
    preamble,
  });
  expect([code, text]).toEqual([['a % b'], 'a % b on']);
});

test('minted has escapes and commands of the author', async () => {
  const body = tex`\newmintinline{c}{}\cinline|a%|${environment('minted', '[escapeinside=||]{c}', 'x |\\dag|')}`;
  expect((await using('minted', body)).text).toBe('a% x †');
});

test.each([
  ['verbatim', tex`\verbatiminput{none}`, 'warning missing-file'],
  ['fancyvrb', tex`\fvset{defineactive=x}`, 'warning unsupported-option'],
  ['listings', environment('lstlisting', '[texcl]', '// $x$'), 'warning unsupported-option'],
])('%s: %s is reported', async (name, body, expected) => {
  const { diagnostics } = await latex(body, { preamble: tex`\usepackage{${name}}` });
  expect(diagnostics.map(({ severity, code }) => `${severity} ${code}`)).toEqual([expected]);
});
