import { expect, test } from 'vitest';
import { latex } from '../../../support/build.js';
import { textUsing } from './support.js';

const tex = String.raw;

test('cleveref names and groups what it points at, also ahead', async () => {
  const text = await textUsing(
    'cleveref',
    tex`\Cref{s,t}; \cref{e,s}; \crefrange{s}{t}\section{S}\label{s}\subsection{T}\label{t}\begin{equation}\label{e}1\end{equation}`,
  );
  expect(text).toBe('Sections 1 and 1.1; eq. (1) and section 1; sections 1 to 1.1 1 S 1.1 T 1 (1)');
});

test('cleveref takes names from options, theorems and \\crefname', async () => {
  const text = await textUsing(
    '[capitalise]{cleveref}',
    tex`\newtheorem{lem}{Lemma}\crefname{section}{§}{§§}\section{S}\label{s}\begin{lem}\label{l}\cref{l}, \cref{s}\end{lem}`,
  );
  expect(text).toBe('1 S Lemma 1 Lemma 1, § 1');
});

test('varioref gives plain references', async () => {
  const text = await textUsing('varioref', tex`\section{S}\label{s}\vref{s}`);
  expect(text).toBe('1 S 1');
});

test('acronyms are spelled out once', async () => {
  const text = await textUsing(
    'acronym',
    tex`\ac{P}, \acp{P}, \acl{P}\begin{acronym}\acro{P}{proof}\end{acronym}`,
  );
  expect(text).toBe('proof (P), Ps, proof P proof');
});

test('nomencl sorts its entries, also later ones', async () => {
  const text = await textUsing(
    'nomencl',
    tex`\nomenclature{b}{second}\printnomenclature\nomenclature{a}{first}`,
  );
  expect(text).toBe('Nomenclature a first b second');
});

test('hyperref: \\urldef keeps special characters', async () => {
  const text = await textUsing('hyperref', tex`\urldef{\home}\url{https://example.org/~a#b}\home`);
  expect(text).toBe('https://example.org/~a#b');
});

test('doi prints its name', async () => {
  const text = await textUsing('doi', tex`\doi{10.1/a_b}`);
  expect(text).toBe('doi:10.1/a_b');
});

test('cleveref makes a range of three numbers in a row', async () => {
  const five = [...'abcde'].map((name) => tex`\section{S}\label{${name}}`).join('');
  expect(await textUsing('cleveref', tex`\cref{a,b,c,e}; \cref{a,b}.${five}`)).toMatch(
    /^sections 1 to 3 and 5; sections 1 and 2\./,
  );
});

test('a tilde in an address is one, whatever the document makes of it', async () => {
  const text = await textUsing('url', tex`\def~{\penalty1\ }\def\home{\url{http://a.org/~b}}\home`);
  expect(text).toBe('http://a.org/~b');
});

test('a standard symbol that a style declares anew can be copied', async () => {
  const body = tex`\let\Box\undefined\DeclareMathSymbol{\Box}{\mathord}{lasy}{"32}\let\choice\Box$\choice$`;
  expect(await textUsing('latexsym', body)).toBe('□');
});

const sections = [...'abcd'].map((name) => tex`\section{S}\label{${name}}`).join('');

test.each([
  ['', tex`\Cref{c,a,b}`, 'Sections 1 to 3'],
  ['', tex`\cref{a,b,,c,d}`, 'sections 1, 2, 3 and 4'],
  ['nosort', tex`\cref{c,a,b}`, 'sections 3, 1 and 2'],
  ['sort', tex`\cref{c,a,b}`, 'sections 1, 2 and 3'],
  ['italian', tex`\cref{a,b,c}`, 'sezioni da 1 a 3'],
  ['', tex`\crefformat{section}{\S#2#1#3}\Cref{b}`, '§2'],
  [
    '',
    tex`\Crefname{section}{Step}{Steps}\creflabelformat{section}{#2[#1]#3}\cref{a,d}`,
    'steps [1] and [4]',
  ],
  [
    '',
    tex`{\def\crefpairconjunction{ or }\cref{a,b}} \labelcref{a,b} \namecrefs{a}`,
    'sections 1 or 2 1 and 2 sections',
  ],
  ['', tex`\appendix\cref{a,b}`, 'appendices A and B'],
])('cleveref [%s]: %s', async (options, body, expected) => {
  expect((await textUsing(`[${options}]{cleveref}`, `${body}.${sections}`)).split('.')[0]).toBe(expected);
});

test('a type that cleveref has no name for is reported', async () => {
  const body = tex`\newcounter{step}\refstepcounter{step}\label{s}\cref{s}`;
  const { text, codes } = await latex(body, { preamble: tex`\usepackage{cleveref}` });
  expect([text, codes]).toEqual(['1', ['unnamed-reference']]);
});

test.each([
  ['', tex`\acrodefindefinite{P}{a}{an}\Iac{P} and \iac{P}`, 'An open proof (P) and a P'],
  ['', tex`\acrodefplural{P}[Pn]{proofs}\ac*{P} \acp{P} \acp{P}`, 'open proof (P) proofs (Pn) Pn'],
  ['dua', tex`\ac{P}, \ac{P}`, 'open proof, open proof'],
  ['printonlyused', tex`\begin{acronym}\acro{A}{a}\acro{B}{b\acroextra{!}}\end{acronym}\acl{B}`, 'B b! b'],
])('acronym [%s]: %s', async (options, body, expected) => {
  expect(await textUsing(`[${options}]{acronym}`, tex`\acrodef{P}{open proof}${body}`)).toBe(expected);
});

test('\\nameref gives the note of a theorem, and no final stop', async () => {
  const body = tex`\nameref{t}, \nameref{f}.\section{S}\begin{thm}[Growth]\label{t}\end{thm}\begin{figure}\caption{A tree.}\label{f}\end{figure}`;
  const text = await textUsing('hyperref', body, { preamble: tex`\newtheorem{thm}{Theorem}` });
  expect(text).toMatch(/^Growth, A tree\. 1 S/);
});

test('a tag can quote a label that comes later', async () => {
  const body = tex`\eqref{b}\begin{equation}x\tag{\ref{a}b}\label{b}\end{equation}\begin{equation}y\label{a}\end{equation}`;
  expect(await textUsing('amsmath', body)).toBe('(1b) x (1b) y (1)');
});

test('showonlyrefs numbers the equations that are cited, and no others', async () => {
  const body = tex`\mathtoolsset{showonlyrefs}\newtagform{s}{[}{]}\usetagform{s}\eqref{c}\begin{gather}x\\y\label{b}\\z\label{c}\end{gather}\refeq{b}`;
  expect(await textUsing('mathtools', body)).toBe('[2] x y [1] z [2] 1');
});

test('a label before the tag of a bare display names that tag, also for varioref with cleveref', async () => {
  const text = await textUsing(
    'amsmath,varioref,cleveref',
    tex`\section{S}\[x\label{a}\tag{T}\]\ref{a}, \vref{a}`,
  );
  expect(text).toMatch(/T, eq\. \(T\)$/);
});

test('a name in lower case stays so where cleveref capitalises', async () => {
  const text = await textUsing(
    '[capitalise]{cleveref}',
    tex`\section{S}\label{s}\lcnamecref{s} \namecref{s}`,
  );
  expect(text).toContain('section Section');
});
