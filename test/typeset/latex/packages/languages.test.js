import { expect, test } from 'vitest';
import { textUsing } from './support.js';

const tex = String.raw;

test('babel: German shorthands and names', async () => {
  const text = await textUsing(
    '[ngerman]{babel}',
    '"`Gr"u"se"\' Zu"cker\\begin{figure}\\caption{B}\\end{figure}',
  );
  expect(text).toBe('„Grüße“ Zucker Abbildung 1: B');
});

test('babel: the last language is the main one', async () => {
  const text = await textUsing('[ngerman,english]{babel}', tex`"a \foreignlanguage{ngerman}{"a} "a \refname`);
  expect(text).toBe('"a ä "a References');
});

test('babel: \\addto changes a name', async () => {
  const text = await textUsing('[english]{babel}', tex`\refname`, {
    preamble: tex`\addto\captionsenglish{\renewcommand{\refname}{Sources}}`,
  });
  expect(text).toBe('Sources');
});

test('csquotes alternates its marks', async () => {
  const text = await textUsing(
    'csquotes',
    tex`\enquote{a \enquote{b}} \textquote[S]{c}\begin{displayquote}[T]d\end{displayquote}`,
  );
  expect(text).toBe('“a ‘b’” “c” (S) d (T)');
});

test('csquotes follows babel when asked', async () => {
  const text = await textUsing(tex`[ngerman]{babel}\usepackage[autostyle]{csquotes}`, tex`\enquote{a}`);
  expect(text).toBe('„a“');
});

test('datetime has formats of its own', async () => {
  const text = await textUsing(
    'datetime',
    tex`\newdateformat{my}{\ordinaldate{\THEDAY} \monthname[\THEMONTH] \THEYEAR}\my\formatdate{22}{3}{2001}`,
  );
  expect(text).toBe('22nd March 2001');
});
