import { expect, test } from 'vitest';
import { count, textUsing, using } from './support.js';

const tex = String.raw;

test('enumitem: labels, references, start and resume', async () => {
  const text = await textUsing(
    'enumitem',
    tex`\begin{enumerate}[label=(\roman*),start=2]\item\label{a}A\end{enumerate}\begin{enumerate}[resume*]\item B\end{enumerate}\begin{enumerate}[nosep]\item C\end{enumerate}\ref{a}`,
  );
  expect(text).toBe('(ii) A (iii) B 1. C (ii)');
});

test('enumitem: defaults by level, and appended labels', async () => {
  const text = await textUsing(
    'enumitem',
    tex`\setlist[enumerate,2]{label*=\arabic*.}\begin{enumerate}\item A\begin{enumerate}\item B\end{enumerate}\end{enumerate}`,
  );
  expect(text).toBe('1. A 1.1. B');
});

test('enumitem: new and inline lists', async () => {
  const text = await textUsing(
    '[inline]{enumitem}',
    tex`\newlist{steps}{enumerate}{1}\setlist[steps]{label=S\arabic*}\begin{steps}\item A\end{steps}x \begin{enumerate*}[label=\alph*)]\item B \item C\end{enumerate*}`,
  );
  expect(text).toBe('S1 A x a) B b) C');
});

test('enumerate: braces protect the letters of a sample', async () => {
  const text = await textUsing(
    'enumerate',
    tex`\begin{enumerate}[{A}x I.]\item p\item\label{q}q\end{enumerate}\ref{q}`,
  );
  expect(text).toBe('Ax I. p Ax II. q II');
});

test('paralist: compact lists', async () => {
  const text = await textUsing(
    'paralist',
    tex`\begin{compactenum}[a)]\item A\end{compactenum}\begin{compactdesc}\item[k] B\end{compactdesc}`,
  );
  expect(text).toBe('a) A k B');
});

test('paralist: a list within a paragraph leaves it whole', async () => {
  const { html, text } = await using(
    'paralist',
    tex`x \begin{inparaenum}[(i)]\item A, \item B\end{inparaenum}.`,
  );
  expect(text).toBe('x (i) A, (ii) B.');
  expect(count(html, '<p>')).toBe(1);
});

const list = (options = '', name = 'enumerate') => tex`\begin{${name}}${options}\item x\end{${name}}`;

test.each([
  [tex`\setlist[enumerate]{resume}${list()}${list()}\restartlist{enumerate}${list()}`, '1. x 2. x 1. x'],
  [tex`{${list('[series=s,label=S\\arabic*]')}}${list('[resume]')}${list('[resume*=s]')}`, 'S1 x 1. x S2 x'],
  [tex`\SetEnumitemKey{k}{label=\Alph*}\setlist{before=a}\setlist*{after=b}${list('[k]')}`, 'a A x b'],
  [tex`\newlist{s}{enumerate}{2}\setlist[s]{label=\Roman*}\begin{s}\item${list()}\thesi\end{s}`, 'I 1. x I'],
  [
    tex`\begin{enumerate*}[itemjoin={{, }},itemjoin*={ or }]\item a \item b \item c\end{enumerate*}`,
    '1. a, 2. b or 3. c',
  ],
])('enumitem: %s', async (body, expected) => {
  expect(await textUsing('[inline]{enumitem}', body)).toBe(expected);
});
