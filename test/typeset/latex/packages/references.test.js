import { expect, test } from 'vitest';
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
  const sections = [...'abcde'].map((name) => tex`\section{S}\label{${name}}`).join('');
  expect(await textUsing('cleveref', tex`\cref{a,b,c,e}; \cref{a,b}.${sections}`)).toMatch(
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
