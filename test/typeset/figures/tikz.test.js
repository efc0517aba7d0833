import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { buildSite } from '../../../src/site/build.ts';
import { unicodeOf } from '../../../src/typeset/figures/tikz/encodings.ts';
import { TexEngine } from '../../../src/typeset/figures/tikz/engine.ts';
import { Outlines } from '../../../src/typeset/figures/tikz/outlines.ts';
import { folderWith, prose } from '../../support/build.js';
import { uncached } from './support.js';

const preamble = '\\usepackage{tikz}';

test("a picture has the document's libraries, styles, colours, lengths and macros", async () => {
  const { html, text, codes, site } = await uncached(
    String.raw`\begin{scene}\foreach \x in {1,2} \node[mine,old] at (\x,0) {\word{\x}}; \input{part}\end{scene} after`,
    {
      files: { 'part.tex': '\\draw (0,0)--(\\far,0);' },
      preamble: String.raw`${preamble}\usetikzlibrary{shapes}\definecolor{sea}{HTML}{123456}
\tikzset{mine/.style={fill=sea}}\tikzstyle{old}=[ellipse]\newlength\far\setlength\far{200pt}
\newcommand\stem{caf\'e}\newcommand\word[2][fine]{#1 \stem#2}
\newenvironment{scene}{\begin{center}\begin{tikzpicture}}{\end{tikzpicture}\end{center}}`,
    },
  );
  expect([text, codes]).toEqual(['fine café1 fine café2 after', []]);
  expect(html).toContain('fill="#123456"');
  expect(html).toContain('L 200.0 0.0');
  expect(html).toContain('on-paper');
  expect(String(site.assets.find(({ path }) => path.endsWith('search/text-0.js')).content)).toContain(
    'café2',
  );
});

test('antiquotations, symbols and references are nodes, and black follows the theme', async () => {
  const { html, text, codes } = await prose(
    String.raw`\section{S}\label{s}\tikz \node[draw,rotate=90] {‹a_b› \<forall> \ref{s} $\llbracket$};`,
    { preamble, cache: folderWith({}) },
  );
  expect(codes).toEqual([]);
  expect(text).toContain('a_b ∀ 1');
  expect(html).toMatch(/matrix\(0,-1,1,0,0,0\)[^>]*><a /);
  expect(html).toContain('stroke="currentColor"');
  expect(html).not.toMatch(/on-paper|#000/);
});

test('acronyms and quantities are set within a picture', async () => {
  const { text, codes } = await uncached(String.raw`\tikz \node {\acrshort{a} \qty{2}{\milli\second}};`, {
    preamble: String.raw`${preamble}\usepackage{glossaries,siunitx}\newacronym{a}{AB}{long}`,
  });
  expect([text, codes]).toEqual(['AB 2 ms', []]);
});

test('a build from the cache runs no TeX, and all builds give the same bytes', async () => {
  const body = '\\tikz \\draw (0,0) -- (rnd,1) node {x};'.repeat(2);
  const cache = folderWith({});
  const first = await uncached(body, { preamble, cache });
  const run = vi.spyOn(TexEngine.prototype, 'run');
  expect((await uncached(body, { preamble, cache })).html).toBe(first.html);
  expect(run).not.toHaveBeenCalled();
  expect((await uncached(body, { preamble })).html).toBe(first.html);
  expect(run).toHaveBeenCalledOnce();
  run.mockRestore();
  expect(new Set(first.html.match(/ id="drawing[^"]*"/g)).size).toBe(2);
});

test('a picture that fails shows its source, and the next is drawn', async () => {
  const { text, diagnostics, places } = await uncached(
    '\\begin{tikzpicture}\\node{\\nosuch};\\end{tikzpicture}\n\\tikz\\node{good};',
    { preamble },
  );
  expect(text).toBe('\\begin{tikzpicture}\\node{\\nosuch};\\end{tikzpicture} good');
  expect(diagnostics[0].message).toContain('Undefined control sequence \\nosuch');
  expect(places).toEqual(['Doc.tex:2:1']);
});

test('TeX is stopped when its time is up', async () => {
  await expect(new TexEngine().run('\\def\\a{\\a}\\a', 0.5)).rejects.toThrow('within 0.5 s');
});

test('TeX sees no file of the machine', async () => {
  const path = join(folderWith({ 'note.tex': 'private' }), 'note.tex');
  const { html, codes } = await uncached(`\\tikz\\node{\\csname @@input\\endcsname ${path} };`, { preamble });
  expect(codes).toEqual(['unsupported-picture']);
  expect(html).not.toContain('private');
});

test('specials cannot add script', async () => {
  const raw = '<script>BAD</script><g onclick="BAD"><image href="BAD.png"/></g><style>BAD</style>';
  const { html, text } = await uncached(`\\tikz\\node{kept\\special{dvisvgm:raw ${raw}}};`, { preamble });
  expect(text).toBe('kept');
  expect(html).not.toContain('BAD');
});

test.each([
  ['\\usepackage{tikz-cd}', String.raw`\begin{tikzcd}A \arrow[r,"f"] & B\end{tikzcd}`, 'A B f'],
  [
    '\\input{xy}',
    String.raw`$$\xymatrix@C=1pc{*+[o][F]{A} \ar@/^/@{.>}[dr]^f \rtwocell\omit{^g} & B}$$`,
    'A B f ⇑ g',
  ],
  [
    '\\usepackage{pb-diagram}',
    String.raw`\begin{diagram}\node{A}\arrow{e,t}{f}\node{B}\end{diagram}`,
    'A B f',
  ],
])('a diagram with %s', async (preamble, body, words) => {
  const { text, codes } = await uncached(body, { preamble });
  expect([text, codes]).toEqual([words, []]);
});

test("characters have TeX's widths and Unicode's meanings", () => {
  const outlines = new Outlines();
  expect(outlines.glyph('cmr10', 12).advance).toBeCloseTo(0.556, 2);
  expect(outlines.glyph('cmsy10', 20).advance).toBeCloseTo(0.778, 2);
  expect(outlines.glyph('cmsy10', 32).advance).toBeCloseTo(1, 2);
  expect(outlines.glyph('cmr5', 49).advance).toBeCloseTo(0.681, 2);
  const samples = [
    ['cmr10', 12],
    ['cmmi7', 11],
    ['cmmi10', 122],
    ['cmsy10', 20],
    ['cmsy10', 65],
    ['cmsy10', 127],
  ];
  expect(samples.map(([font, code]) => unicodeOf(font, code))).toEqual(['fi', 'α', 'z', '≤', 'A', '♠']);
});

test('the nodes of a matrix keep their borders, and an underscore is text', async () => {
  const { html, text } = await uncached('\\tikz\\matrix{\\node[draw]{a\\_b};\\\\};', { preamble });
  expect(text).toBe('a_b');
  expect(html).not.toMatch(/<g stroke="none"/);
});

test('an Xy-pic drawing that is no matrix shows its source', async () => {
  const { text, codes } = await uncached('\\begin{xy}(0,0)*{a}\\end{xy} b', { preamble: '\\usepackage{xy}' });
  expect([text, codes]).toEqual(['(0,0)*{a} b', ['unsupported-picture']]);
});

test('a library that is missing spoils no picture that does without it', async () => {
  const { text, codes } = await uncached('\\tikz\\node{a};', {
    preamble: `${preamble}\\usetikzlibrary{nosuch}`,
  });
  expect([text, codes]).toEqual(['a', []]);
});

test('a pattern that a picture fills with is defined in it', async () => {
  const { html } = await uncached(String.raw`\tikz\draw[pattern=dots] (0,0) rectangle (1,1);`, {
    preamble: `${preamble}\\usetikzlibrary{patterns}`,
  });
  const [, id] = /fill="url\(#([^)]+)\)"/.exec(html);
  expect(html).toContain(`<pattern id="${id}"`);
});

test('progress counts the pictures', async () => {
  const body = String.raw`\documentclass{article}\usepackage{tikz}\begin{document}\tikz\draw(0,0)--(1,1);\end{document}`;
  const details = [];
  await buildSite(
    { sources: [folderWith({ 'root.tex': body })] },
    { onProgress: ({ detail }) => details.push(detail) },
  );
  expect(details).toEqual([undefined, 'drawing picture 1 of 1']);
});
