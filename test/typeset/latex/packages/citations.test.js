import { expect, test } from 'vitest';
import { latex } from '../../../support/build.js';
import { textUsing, using } from './support.js';

const tex = String.raw;
const files = {
  'r.bib': `@misc{a, author={A. Ash and B. Birch and C. Cedar}, title={One}, year=1990}
    @misc{b, author={D. Oak}, title={Three}, year=2001} @misc{c, author={D. Oak}, title={Two}, year=2001}`,
};

async function cited(packages, body, style = 'plainnat') {
  const text = await textUsing(packages, tex`${body}\nocite{*}\bibliographystyle{${style}}\bibliography{r}`, {
    files,
  });
  return text.split(' References')[0];
}

test.each([
  ['natbib', tex`\cite{a}, \citep{a,b,c}`, 'Ash et al. [1990], [Ash et al., 1990, Oak, 2001a,b]'],
  ['natbib', tex`\citet{b,c} \citeyear{b,c} \citenum{b} \citetext{x}`, 'Oak [2001a,b] 2001a, 2001b 2 [x]'],
  ['[numbers]{natbib}', tex`\citet{a,b,c}`, 'Ash et al. [1], Oak [2, 3]'],
  ['[super]{natbib}', tex`\citet{b}`, 'Oak2'],
  ['[longnamesfirst]{natbib}', tex`\citet{a} \citet{a}`, 'Ash, Birch, and Cedar [1990] Ash et al. [1990]'],
  ['[longnamesfirst]{natbib}', tex`\shortcites{a}\citet{a}`, 'Ash et al. [1990]'],
  ['natbib', tex`\citestyle{plain}\citep{a,b}`, '[1, 2]'],
  [
    '[round]{natbib}',
    tex`\citep[see][p.~2]{a,b} \citet[ch.~1]{b}`,
    '(see Ash et al., 1990; Oak, 2001a, p. 2) Oak (2001a, ch. 1)',
  ],
  ['natbib', tex`\citeauthor*{a} \citeyear{a} \citealt{a}`, 'Ash, Birch, and Cedar 1990 Ash et al. 1990'],
  ['[numbers,sort]{natbib}', tex`\cite{c,a} \citet{b}`, '[1, 3] Oak [2]'],
  ['natbib', tex`\bibpunct{(}{)}{;}{a}{}{,}\citep{a}`, '(Ash et al. 1990)'],
  ['[numbers,sort&compress]{natbib}', tex`\cite{c,a,b}`, '[1–3]'],
  ['natbib', tex`\defcitealias{a}{Paper I}\citetalias{a} \citepalias[see][2]{a}`, 'Paper I [see Paper I, 2]'],
  [
    'natbib',
    tex`\citep[2]{a} \setcitestyle{round,notesep={:}}\citep[2]{a}`,
    '[Ash et al., 1990, 2] (Ash et al., 1990: 2)',
  ],
  ['natbib', tex`\setcitestyle{numbers,round}\citep{a}`, '(1)'],
])('%s: %s', async (packages, body, expected) => {
  expect(await cited(packages, body)).toBe(expected);
});

test('natbib uses numbers where the style gives no authors', async () => {
  expect(await cited('natbib', tex`\cite{b}`, 'abbrv')).toBe('[2]');
});

test('a key may stand in braces', async () => {
  expect(await cited('', tex`\cite{a,{b}}`, 'plain')).toBe('[1, 2]');
});

test('cite sorts the numbers', async () => {
  expect(await cited('cite', tex`\cite[p.~1]{c,a}`, 'plain')).toBe('[1, 3, p. 1]');
});

test('chicago reads \\citeauthoryear', async () => {
  const list = tex`\begin{thebibliography}{}\bibitem[\protect\citeauthoryear{Ash and Elm}{Ash et~al.}{1990}]{a}A\end{thebibliography}`;
  const text = await textUsing('chicago', tex`\citeN{a} \shortcite{a}${list}`);
  expect(text).toBe('Ash and Elm (1990) (Ash et al. 1990) References A');
});

test.each([
  ['natbib', '', 'article', 'References D. Oak.'],
  ['[numbers]{natbib}', '', 'article', 'References [1] D. Oak.'],
  ['[numbers]{natbib}', tex`\renewcommand\bibnumfmt[1]{(#1)}`, 'article', 'References (1) D. Oak.'],
  ['[numbers]{natbib}', '', 'llncs', 'Bibliography [1] D. Oak.'],
  ['[numbers]{natbib}', '', 'svjour3', 'References 1. D. Oak.'],
])('the list of %s %s in %s starts with %s', async (packages, preamble, documentClass, start) => {
  const body = tex`\nocite{b}\bibliographystyle{plainnat}\bibliography{r}`;
  const text = await textUsing(packages, body, { files, preamble, documentClass });
  expect(text).toBe(`${start} Three, 2001.`);
});

test.each([
  ['agsm', 'Oak (2001)'],
  ['splncs04', '[1]'],
])('natbib with the style %s, whose file is not at hand', async (style, expected) => {
  const { text, codes } = await latex(tex`\citet{b}\bibliographystyle{${style}}\bibliography{r}`, {
    preamble: tex`\usepackage{natbib}`,
    files,
  });
  expect([text.split(' References')[0], codes]).toEqual([expected, ['substituted-bibliography-style']]);
});

test('chapterbib gives each included file its own list, numbers and links', async () => {
  const part = (keys) => tex`\cite{${keys}}\bibliographystyle{unsrt}\bibliography{r}`;
  const { text, html } = await using('chapterbib', tex`\include{x}\include{y}`, {
    files: { ...files, 'x.tex': part('b'), 'y.tex': part('c,b') },
  });
  expect(text).toBe(
    '[1] References [1] D. Oak. Three, 2001. [1, 2] References [1] D. Oak. Two, 2001. [2] D. Oak. Three, 2001.',
  );
  expect(html.match(/(?<=#citation:)[^"]*/g)).toEqual(['b', 'c', 'b:2']);
});

test('llncs prints a DOI as its address', async () => {
  const { html } = await using('', tex`\doi{10.1/a_b}`, { documentClass: 'llncs' });
  expect(html).toMatch(/href="https:\/\/doi.org\/10.1\/a_b"[^>]*>https:\/\/doi.org\/10.1\/a_b</);
});

test.each([
  ['', '[1]'],
  [tex`\citestyle{acmauthoryear}`, '[2001]'],
])('the short citation of acmart follows the style %s', async (preamble, expected) => {
  const body = tex`\shortcite{a}.\begin{thebibliography}{9}\bibitem[Ash(2001)]{a}A\end{thebibliography}`;
  expect((await textUsing('', body, { documentClass: 'acmart', preamble })).split('.')[0]).toBe(expected);
});
