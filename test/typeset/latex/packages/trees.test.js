import { expect, test } from 'vitest';
import { layOut, nodesOf } from '../../../../src/typeset/latex/packages/forest/layout.ts';
import { latex, prose } from '../../../support/build.js';
import { count, textUsing, using } from './support.js';

const tex = String.raw;
const lines = (html) => Array.from(html.matchAll(/class="inference ([^"]*)"/g), ([, line]) => line);
const roles = (html) =>
  Array.from(html.matchAll(/class="(premise|conclusion|left|right)"/g), ([, role]) => role).join(' ');

test('bussproofs joins the latest subproofs, and a look lasts for one inference', async () => {
  const { html, text } = await using(
    'bussproofs',
    tex`\begin{prooftree}\AxiomC{a}\AxiomC{b}\dashedLine\LeftLabel{l}\UnaryInfC{c}\RightLabel{r}\BinaryInfC{d}\end{prooftree}`,
  );
  expect(text).toBe('a l b c d r');
  expect(roles(html)).toBe('premise premise left premise conclusion conclusion right');
  expect(lines(html)).toEqual(['single', 'dashed']);
});

test('bussproofs keeps a look that is set for always', async () => {
  const { html } = await using(
    'bussproofs',
    tex`\EnableBpAbbreviations\alwaysDoubleLine\rootAtTop\AX$a\fCenter b$\UIC{c}\UIC{d}\DP\AXC{e}\UIC{f}\DP`,
  );
  expect(lines(html)).toEqual(['double root-at-top', 'double root-at-top', 'double']);
});

test.each([
  [tex`\AxiomC{a}\BinaryInfC{b}\DisplayProof`, 'a b', 'needs more premises'],
  [tex`\AxiomC{a }\AxiomC{ b}\DisplayProof`, 'ab', 'no inference joins'],
  [tex`x\AxiomC{a}`, 'x', 'never shown'],
])('the faulty tree %s is reported', async (body, shown, message) => {
  const { text, diagnostics } = await latex(body, { preamble: '\\usepackage{bussproofs}' });
  expect(text).toBe(shown);
  expect(diagnostics).toMatchObject([{ code: 'proof-tree', message: expect.stringContaining(message) }]);
});

test('a label that holds inferences is not given to them', async () => {
  const body = tex`\AxiomC{a}\LeftLabel{\AxiomC{b}\UnaryInfC{c}\DisplayProof}\UnaryInfC{d}\DisplayProof`;
  expect(await textUsing('bussproofs', body)).toBe('b c a d');
});

test('a proof tree takes antiquotations', async () => {
  const { text, codes } = await prose(tex`\AxiomC{@{text A}}\UnaryInfC{@{text B}}\DisplayProof`, {
    preamble: '\\usepackage{bussproofs}',
  });
  expect([text, codes]).toEqual(['A B', []]);
});

test('ebproof follows its templates, styles and labels', async () => {
  const { html, text } = await using(
    'ebproof',
    tex`\ebproofnewstyle{words}{template=<\inserttext>}\ebproofset{right label template=(\inserttext)}
    \begin{prooftree}[words]\hypo{a}\infer0{b}\infer[double,left label=l]2[r]{c}\ellipsis{e}{d}\end{prooftree}`,
    { preamble: '\\usepackage[T1]{fontenc}' },
  );
  expect(text).toBe('l <a> <b> <c> (r) <d> e');
  expect(lines(html)).toEqual(['dots', 'double', 'single']);
});

test('an ebproof tree within a table keeps its own &', async () => {
  const { html } = await using(
    'ebproof',
    tex`\begin{tabular}{ll}\begin{prooftree}\hypo{a&b}\infer1{c&d}\end{prooftree}&x\end{tabular}`,
  );
  expect(count(html, '<td')).toBe(2);
});

test('a forest has a label for each node and edge label, and a path for each edge and outline', async () => {
  const { html, text } = await using(
    'forest',
    tex`\forestset{boxed/.style={draw}}\begin{forest}[a,for children=boxed [{b, c},edge label={node[left]{x}}] [,phantom] [d,no edge [e]]]\end{forest}`,
  );
  expect(text).toBe('a x b, c d e');
  expect(count(html, '<path')).toBe(4);
});

test('what a forest cannot draw is reported', async () => {
  const { codes, text } = await latex(tex`\begin{forest}where n=1{}{} [a [b]]\draw (a) -- (b);\end{forest}`, {
    preamble: '\\usepackage{forest}',
  });
  expect([text, codes.sort()]).toEqual(['a b', ['unsupported-option', 'unsupported-picture']]);
});

test('the layout centres parents, keeps nodes apart and levels a tier', () => {
  const node = (breadth, tier, ...children) => ({
    breadth,
    depth: 10,
    siblingGap: 5,
    levelGap: 10,
    tier,
    across: 0,
    children,
  });
  const root = node(10, '', node(10, '', node(40, 'end'), node(40, 'end')), node(10, 'end'));
  layOut(root);
  expect(nodesOf(root).map(({ across, down }) => [across, down])).toEqual([
    [0, 0],
    [-26.25, 20],
    [-48.75, 40],
    [-3.75, 40],
    [26.25, 40],
  ]);
});

test('a grammar has a paragraph for each production, and takes its names literally', async () => {
  const { html, text } = await using(
    'syntax',
    "\\begin{grammar}\n<a_b> ::= \"x%\" <c> \\alt `{' $1<2$\n\n<c> = `\\''\n\\end{grammar} <c>",
    { preamble: '\\usepackage[T1]{fontenc}' },
  );
  expect(text).toBe("⟨a_b⟩ ::= x% ⟨c⟩ | ‘{’ 1<2 ⟨c⟩ = ‘'’ <c>");
  expect(count(html.split('</div>')[0], '<p>')).toBe(2);
});

test('syntax has commands for the text', async () => {
  expect(await textUsing('syntax', tex`\synt{a} \lit{b} \lit*{c} \syntax{<d>}`)).toBe('⟨a⟩ ‘b’ c ⟨d⟩');
});
