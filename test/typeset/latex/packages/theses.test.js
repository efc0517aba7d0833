import { expect, test } from 'vitest';
import { buildFiles, latex, textOf } from '../../../support/build.js';
import { textUsing, using } from './support.js';

const tex = String.raw;
const whole = (start, body) => `${start}\n\\begin{document}\n${body}\n\\end{document}\nAfter the end.\n`;

test('appendices are lettered, and the numbers of both kinds go on afterwards', async () => {
  const appendices = (title) => tex`\begin{appendices}\section{${title}}\subsection{s}\end{appendices}`;
  const body = tex`\section{a}\begin{subappendices}\subsection{b}\end{subappendices}${appendices('c')}\section{d}${appendices('e')}`;
  expect(await textUsing('[title]{appendix}', body)).toMatch(
    /1 a Appendix 1.A b Appendix A c A.1 s 2 d Appendix B e B.1 s$/,
  );
});

test('hyperref calls the chapters of appendices so, and cleveref does not', async () => {
  const body = tex`\begin{appendices}\chapter{a}\label{a}\end{appendices}\chapter{b}\label{b}\autoref{a}, \cref{a,b}`;
  expect(
    await textUsing('[page]{appendix}\\usepackage{cleveref}', body, { documentClass: 'report' }),
  ).toMatch(/Appendices Appendix A a Chapter 1 b Appendix A, chapters A and 1$/);
});

const TASKS = tex`\begin{Exercise}[label=e,title=T,difficulty=2]a\Question[title=Q]b\subQuestion c\ExeText d\Question e\end{Exercise}
  \begin{Answer}[ref=e]f\end{Answer}\begin{Exercise*}g\end{Exercise*}\shipoutAnswer`;

test.each([
  ['lastexercise', '** Exercise 1 T a 1. (Q) b a) c d 2. e Answer of exercise 1 f Exercise g'],
  ['answerdelayed', '** Exercise 1 T a 1. (Q) b a) c d 2. e Exercise g Answer of exercise 1 f'],
  ['noanswer', '** Exercise 1 T a 1. (Q) b a) c d 2. e Exercise g'],
])('exercises with %s', async (option, expected) =>
  expect(await textUsing(`[${option}]{exercise}`, TASKS)).toBe(expected),
);

test('an exercise that is hidden still takes its number', async () => {
  const body = tex`\begin{Exercise}a\end{Exercise}\begin{Answer}b\end{Answer}`;
  expect(await textUsing('[answeronly,lastexercise]{exercise}', body)).toBe('Answer of exercise 1 b');
});

test('in a list of exercises, each command ends the one before', async () => {
  const body = tex`\begin{ExerciseList}\Exercise a\Question b\Answer c\Exercise[number=7]d\end{ExerciseList}e`;
  expect(await textUsing('exercise', body)).toBe('Ex. 1 — a 1. b Answer (Ex. 1) — c Ex. 7 — d e');
});

test('titling prints what surrounds the title, and keeps its parts without their notes', async () => {
  const preamble = tex`\title{T\thanks{n}}\author{A\and B}\date{D}\pretitle{\begin{center}On }\predate{In }\postdate{}
    \def\maketitlehooka{a}\def\maketitlehookb{b}\def\maketitlehookc{c}\def\maketitlehookd{d}\thanksmarkseries{alph}`;
  const text = await textUsing('titling', tex`\maketitle\thetitle, \theauthor.`, { preamble });
  expect(text).toMatch(/^a On Ta b A B c In D d T, A, B\./);
});

const PARTS = {
  'parts/one.tex': whole(
    '\\documentclass[../Doc.tex]{subfiles}',
    tex`\word\ \input{note}\subfile{deep/two} \ifSubfilesClassLoaded{alone}{within}`,
  ),
  'parts/note.tex': 'near',
  'note.tex': 'far',
  'parts/deep/two.tex': whole('\\documentclass[../../Doc.tex]{subfiles}', 'two'),
};

test('a subfile gives its body, and finds files in its own folder first', async () => {
  const body = tex`\subfile{parts/one} \input{note} \import{parts/}{note}`;
  expect(await textUsing('subfiles', body, { files: PARTS, preamble: '\\def\\word{one}' })).toBe(
    'one near two within far near',
  );
});

test('a subfile builds by itself, with the preamble of the main file', async () => {
  const files = {
    'Main.tex': whole(tex`\documentclass{article}\usepackage{subfiles}\def\word{one}`, 'main'),
    'Part.tex': whole(
      '\\documentclass[Main.tex]{subfiles}',
      tex`\word\ \ifSubfilesClassLoaded{alone}{within}`,
    ),
  };
  const { text, codes } = await buildFiles(files, { source: 'Part.tex' });
  expect([text, codes]).toEqual([expect.stringMatching(/one alone$/), []]);
});

test.each([
  [
    'other.tex',
    whole(
      tex`\documentclass{book}\usepackage{xr}\externaldocument{Doc}`,
      tex`\chapter{a}\section{b}\label{s}`,
    ),
  ],
  ['other.aux', tex`\newlabel{s}{{1.1}{3}}`],
])('xr takes numbers from %s, and makes no links of them', async (name, content) => {
  const { text, html, targets } = await using('xr', tex`\ref{o-s} \eqref{o-s}`, {
    preamble: '\\externaldocument[o-]{other}',
    files: { [name]: content },
  });
  expect([text, html.includes('href'), targets]).toEqual(['1.1 (1.1)', false, []]);
});

test('cleveref names what another document labels', async () => {
  const files = { 'other.tex': whole('\\documentclass{article}', tex`\section{b}\label{s}`) };
  const preamble = tex`\externaldocument{other}\usepackage{cleveref}`;
  expect(await textUsing('xr', tex`\Cref{s}`, { preamble, files })).toBe('Section 1');
});

test('xr reports a document that is not there', async () => {
  const { codes } = await latex('a', { preamble: '\\usepackage{xr}\\externaldocument{other}' });
  expect(codes).toEqual(['missing-file']);
});

test('a defined character prints its definition, which may hold that character', async () => {
  const preamble = tex`\newunicodechar{✂}{cut}\newunicodechar{α}{(α)}\DeclareUnicodeCharacter{2693}{anchor}\def\m{✂}`;
  expect(await textUsing('newunicodechar', tex`✂ a✂b \m\ α ⚓ \verb|✂|`, { preamble })).toBe(
    'cut acutb cut (α) anchor ✂',
  );
});

test('each index that imakeidx declares has a page, with its title and prologue', async () => {
  const body = tex`\section{S}\label{s}a\index{tide}\index[names]{Alder}
    \printindex\indexprologue{People in \ref{s}.}\printindex[names]`;
  const { site } = await using('imakeidx', body, {
    preamble: '\\makeindex[title=Terms]\\makeindex[name=names,title=People,intoc]',
  });
  expect(site.manuals[0].pages.slice(-2)).toEqual(['index-general.html', 'index-general-names.html']);
  const indexes = site.pages.filter(({ kind }) => kind === 'index');
  expect(indexes.map(({ path, content }) => [path, textOf(content)])).toEqual([
    ['index-general.html', expect.stringMatching(/^Terms (?!.*Alder).*tide/)],
    ['index-general-names.html', expect.stringMatching(/^People People in 1\. (?!.*tide).*Alder/)],
  ]);
});
