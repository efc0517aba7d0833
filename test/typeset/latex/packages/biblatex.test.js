import { expect, test } from 'vitest';
import { latex } from '../../../support/build.js';
import { textUsing } from './support.js';

const tex = String.raw;
const files = {
  'r.bib': tex`@article{a, author={Ann Ash}, title={Loops}, subtitle={A Survey}, journaltitle={Rings}, date={2019-04-02}, volume=3, pages={5-7}, keywords={own}}
    @misc{b, author={Ann Ash}, title={Twigs}, year=2019, ids={twigs}}
    @phdthesis{c, author={Émile van Oak}, title={Sap}, school={Hill}, year=2001}
    @inproceedings{d, author={B. Elm and C. Fir and D. Gum and E. Ivy}, title={Bark}, crossref={p}}
    @proceedings{p, editor={Al Ash}, title={Woods}, year=2010}
    @misc{s, title={Seeds}, shorthand={SDS}}
    @misc{x, title={Odd}, related={a}}`,
};
const build = (options, body, preamble = '') =>
  textUsing(`[${options}]{biblatex}`, body, { files, preamble: tex`\addbibresource{r.bib}${preamble}` });

test.each([
  ['', tex`\cite[see][3]{c} \cite[3-5]{a} \cite[ch.~2]{a}`, '[see 2, p. 3] [1, pp. 3–5] [1, ch. 2]'],
  [
    '',
    tex`\parencites(all)()[3]{a}[4]{c} \textcite{a,twigs,c}`,
    '[all 1, p. 3, 3, p. 4] Ash [1, 2] and Oak [3]',
  ],
  [
    '',
    tex`\citetitle{a} \citetitle{b} \citeauthor{d}. \citedate{a}`,
    '“Loops” Twigs Elm et al. Apr. 2, 2019',
  ],
  ['', tex`a \footcite[2]{c}`, 'a1 1 1, p. 2.'],
  ['style=numeric-comp', tex`\cite{c,d,a,b}`, '[1–4]'],
  ['sorting=none', tex`\cite{c} \cite{a}`, '[1] [2]'],
  ['style=alphabetic', tex`\cite{a,b,d}`, '[Ash19a; Ash19b; Elm+10]'],
  ['style=authoryear', tex`\textcite{c} \parencite{a,b} \cite*{c}`, 'Oak (2001) (Ash 2019a; Ash 2019b) 2001'],
  ['style=authoryear', tex`\cite{a,p}`, 'Ann Ash 2019; Al Ash 2010'],
  ['style=authoryear-comp,natbib,useprefix', tex`\citep{b,c,a}`, '(Ash, 2019a,b; van Oak, 2001)'],
  [
    'style=authoryear,natbib',
    tex`\citet*{d} \citeyear{a} \citeyear*{a}\nocite{b}`,
    'Elm, Fir, Gum, and Ivy (2010) 2019 2019a',
  ],
  ['language=spanish,maxnames=4', tex`\citeauthor{d}`, 'Elm, Fir, Gum e Ivy'],
  ['style=verbose', tex`\cite{s}; \cite{s}`, 'Seeds (henceforth cited as SDS); SDS'],
  ['maxbibnames=9', tex`\fullcite{d}`, 'B. Elm et al. “Bark”. In: Woods. Ed. by Al Ash. 2010'],
  ['style=verbose', tex`\cite{b}; \cite{b}`, 'Ann Ash. Twigs. 2019; Ash, Twigs'],
])('[%s] %s', async (options, body, expected) => {
  expect(await build(options, body)).toBe(expected);
});

test.each([
  ['', '', 'a', '[1] Ann Ash. “Loops. A Survey”. In: Rings 3 (Apr. 2, 2019), pp. 5–7.'],
  ['maxnames=4', '', 'd', '[1] B. Elm, C. Fir, D. Gum, and E. Ivy. “Bark”. In: Woods. Ed. by Al Ash. 2010.'],
  [
    '',
    tex`\renewbibmacro{in:}{\bibstring{in}}`,
    'd',
    '[1] B. Elm et al. “Bark”. In Woods. Ed. by Al Ash. 2010.',
  ],
  ['style=authoryear,giveninits', '', 'c', 'Oak, É. van (2001). “Sap”. PhD thesis. Hill.'],
  ['language=ngerman', '', 'c', '[1] Émile van Oak. “Sap”. Diss. Hill, 2001.'],
  [
    '',
    tex`\renewbibmacro{in:}{}\DeclareFieldFormat*{title}{#1}\AtEveryBibitem{\ifentrytype{article}{\clearfield{month}}{}}`,
    'a',
    '[1] Ann Ash. Loops. A Survey. Rings 3 (2019), pp. 5–7.',
  ],
])('the list of [%s] %s', async (options, preamble, key, expected) => {
  expect(await build(options, tex`\nocite{${key}}\printbibliography[heading=none]`, preamble)).toBe(expected);
});

test('lists have filters and titles, and an empty one has no heading', async () => {
  const lists = tex`\printbibliography[type=book]\printbibliography[filter=f,title=Others]\printbibliography[keyword=own,title=Own]`;
  const text = await build(
    'defernumbers',
    tex`\cite{a,b}${lists}`,
    tex`\defbibfilter{f}{not ( keyword=own or type=book )}`,
  );
  expect(text).toMatch(/^\[2, 1\] Others \[1\] Ann Ash\. Twigs\. 2019\. Own \[2\] Ann Ash\. “Loops/);
});

test('a refsection has numbers of its own', async () => {
  const section = (keys) => tex`\begin{refsection}\cite{${keys}}\end{refsection}`;
  expect(await build('', section('a,c') + section('c'))).toBe('[1, 2][1]');
});

test.each([
  ['style=apa', '', 'unsupported-option'],
  ['', tex`\DeclareSourcemap{\maps{}}`, 'unsupported-macro'],
  ['', tex`\printbibliography[check=c]`, 'unsupported-option'],
  ['', tex`\cite{x}`, 'unsupported-field'],
  ['', tex`\cite{none}`, 'undefined-citation'],
])('[%s] %s is reported', async (options, body, code) => {
  const preamble = tex`\usepackage[${options}]{biblatex}\addbibresource{r.bib}`;
  expect((await latex(body, { preamble, files })).codes).toEqual([code]);
});

test('backref names each section that cites a work', async () => {
  const body = tex`\section{A}\cite{b}\cite{b,c}\section{B}\cite{b}\printbibliography`;
  expect(await build('backref', body)).toMatch(
    /2019 \(cit\. on pp\. §1, §2\)\. .* 2001 \(cit\. on p\. §1\)\.$/,
  );
});

test.each([
  ['', tex`\cite[12a]{a} \cite[1.2]{a} \cite[3/4]{a}`, '[1, 12a] [1, p. 1.2] [1, pp. 3/4]'],
  [tex`\DeclareFieldFormat{postnote}{at #1}`, tex`\cite[3]{a} \cite{a}`, '[1, at 3] [1]'],
  [
    tex`\renewcommand*\finalnamedelim{\ifnumgreater{\value{liststop}}{2}{\finalandcomma}{}\addspace\&\space}`,
    tex`\citeauthor{d}; \citeauthor*{d}`,
    'Elm, Fir, Gum, & Ivy; Elm et al.',
  ],
])('after "%s", %s', async (preamble, body, expected) => {
  expect(await build('maxnames=4', body, preamble)).toBe(expected);
});

test('a citation in another language is reported if it has words', async () => {
  const preamble = tex`\usepackage[english,ngerman]{babel}\usepackage{biblatex}\addbibresource{r.bib}`;
  const codesOf = async (body) =>
    (await latex(tex`Hallo. \selectlanguage{english}${body}`, { files, preamble })).codes;
  expect([await codesOf(tex`\cite{a}`), await codesOf(tex`\cite[3]{a}`)]).toEqual([
    [],
    ['unsupported-option'],
  ]);
});

test('\\textcite in the style verbose is reported', async () => {
  const preamble = tex`\usepackage[style=verbose]{biblatex}\addbibresource{r.bib}`;
  expect((await latex(tex`\textcite{a}`, { files, preamble })).codes).toEqual(['unsupported-option']);
});
