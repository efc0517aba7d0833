import { expect, test } from 'vitest';
import { latex } from '../../../support/build.js';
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

test.each([
  ['spanish', tex`\figurename, \tablename, "<a"> $1.5$`, 'Figura, Cuadro, «a» 1,5'],
  ['spanish,es-tabla,es-nodecimaldot', tex`\tablename\ $1.5$`, 'Tabla 1.5'],
  ['italian', tex`\chaptername, \sectionautorefname`, 'Capitolo, sezione'],
  ['portuguese,brazilian', tex`\contentsname, \selectlanguage{portuguese}\contentsname`, 'Sumário, Conteúdo'],
  ['main=dutch,english', tex`\chaptername, ge"eist`, 'Hoofdstuk, geëist'],
  ['french', tex`\og le 2\ieme\fg`, '« le 2e »'],
])('babel [%s]', async (options, body, expected) => {
  expect(await textUsing(`[${options}]{babel}`, body)).toBe(expected);
});

test('babel undoes a caption that the preamble sets outside its hooks', async () => {
  const preamble = tex`\renewcommand\refname{Lost}\addto\extrasenglish{\def\sectionautorefname{Part}}`;
  expect(await textUsing('[english]{babel}', tex`\refname\ \sectionautorefname`, { preamble })).toBe(
    'References Part',
  );
});

test('a language without captions is reported only where it is selected', async () => {
  const codes = async (options) =>
    (await latex('a', { preamble: tex`\usepackage[${options}]{babel}` })).codes;
  expect([await codes('polish,english'), await codes('polish')]).toEqual([[], ['unsupported-language']]);
});

test.each([
  ['', tex`\enquote{a}\selectlanguage{english}\enquote{b}`, '„a“„b“'],
  ['autostyle,german=guillemets', tex`\enquote{a}\foreignquote{english}{b \enquote{c}}`, '»a«“b ‘c’”'],
  ['style=british', tex`\blockquote[S]{a} \blockquote{b\par c}`, '‘a’ (S) b c'],
  ['', tex`\DeclareQuoteStyle{s}{<}{>}{(}{)}\setquotestyle{s}\enquote*{a} \textelp*{b}`, '(a) [b] […]'],
])('csquotes [%s] %s', async (options, body, expected) => {
  expect(await textUsing(tex`[english,ngerman]{babel}\usepackage[${options}]{csquotes}`, body)).toBe(
    expected,
  );
});
