import { expect, test } from 'vitest';
import { latex } from '../../support/build.js';

const build = (body, preamble = '', files = {}) =>
  latex(body, { preamble: `\\usepackage{listings}${preamble}`, files });
const listing = (options, code) => `\\begin{lstlisting}${options}\n${code}\n\\end{lstlisting}`;
const tokens = (html) =>
  Array.from(
    html.matchAll(/class="(keyword|comment|string)">([^<]*)/g),
    ([, kind, value]) => `${kind} ${value}`,
  );

test('a listing keeps its text, even where that starts like options or a comment', async () => {
  const source = '[a] % b\n  \\c {$ <d>';
  const { code, codes } = await build(listing('', source) + listing('', '% first'));
  expect([code, codes]).toEqual([[source, '% first'], []]);
});

test("a known language is highlighted, along with a dialect's own keywords", async () => {
  const { html } = await build(
    listing('[style=mine]', 'while own loop -- own'),
    '\\lstdefinelanguage{Mine}[95]{Ada}{morekeywords={own}}\\lstdefinestyle{mine}{language=Mine}',
  );
  expect(tokens(html)).toEqual(['keyword while', 'keyword own', 'keyword loop', 'comment -- own']);
});

test("a language of the document's own has keywords, comments and strings", async () => {
  const { html } = await build(
    listing('[language=Toy]', 'LET letter (* let *) |let| # let\nlet'),
    String.raw`\lstdefinelanguage{Toy}{keywords={let},sensitive=false,morecomment=[s]{(*}{*)},morecomment=[l]\#,morestring=[b]|}`,
  );
  expect(tokens(html)).toEqual([
    'keyword LET',
    'comment (* let *)',
    'string |let|',
    'comment # let',
    'keyword let',
  ]);
});

test('a file is shown by ranges of lines, with their numbers', async () => {
  const { code, html } = await build(
    '\\lstinputlisting[linerange={2-3,5-5},numbers=left,consecutivenumbers=false,gobble=1]{a.c}',
    '',
    {
      'a.c': ' a\n b\n c\n d\n e\n',
    },
  );
  expect(code).toEqual(['b\nc\ne']);
  expect(html.match(/(?<=data-line=")\d/g)).toEqual(['2', '3', '5']);
});

test('a missing file is reported', async () => {
  expect((await build('\\lstinputlisting{none.c}')).codes).toEqual(['missing-file']);
});

test('captions are numbered and labelled', async () => {
  const { text, codes } = await build(
    `${listing('[caption=A]', 'a')}${listing('[caption={[s]B, b},label=b]', 'x')}See \\ref{b}`,
  );
  expect(codes).toEqual([]);
  expect(text).toMatch(/^Listing 1\W+A a Listing 2\W+B, b x See 2$/);
});

test('escapes and replacements are typeset', async () => {
  const { html, code } = await build(
    listing('[escapeinside={(*@}{@*)},literate={->}{{\\dag}}1]', 'a -> (*@\\emph{b}@*) (*@'),
  );
  expect(code).toEqual(['a † b (*@']);
  expect(html).toContain('<em>b</em>');
});

test("inline listings and an author's environments", async () => {
  const { text, html, codes } = await build(
    '\\lstinline|a_%| \\lstinline[language=C]{int}\\begin{prog}[Python]\ndef f\n\\end{prog}\\begin{prog}\n% def\n\\end{prog}',
    '\\lstnewenvironment{prog}[1][C]{\\lstset{language=#1}}{}',
  );
  expect([text, codes]).toEqual(['a_% int def f % def', []]);
  expect(tokens(html)).toEqual(['keyword int', 'keyword def']);
});

test('minted', async () => {
  const { html, code } = await latex('\\begin{minted}[linenos]{haskell}\ndata T\n\\end{minted}', {
    preamble: '\\usepackage{minted}',
  });
  expect([code, tokens(html)]).toEqual([['data T'], ['keyword data']]);
  expect(html).toContain('data-line="1"');
});

test('a label in an escape names its line, and numbers go on from the last listing', async () => {
  const first = listing('[firstnumber=7]', 'a\nb !\\label{b}!');
  const second = listing('[firstnumber=last]', '!\\label{c}!c');
  const { text } = await build(`\\section{S}${first}${second}\\ref{b} \\ref{c}`, '\\lstset{escapechar=!}');
  expect(text).toMatch(/8 9$/);
});

test('delimiters can be hidden', async () => {
  expect((await build(listing('[moredelim={[is][\\bfseries]{<}{>}}]', 'a <b  c>'))).code).toEqual(['a b  c']);
});
