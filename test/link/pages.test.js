import { expect, test } from 'vitest';
import { manualFolders } from '../../src/site/folders.ts';
import { latex } from '../support/build.js';
import { linksIn, pageOf } from './support.js';

const BOOK =
  '\\part{Start}\\chapter{Index}\\section{One}x\\chapter{Use}\\section{One}\\label{s}y\\chapter{Use}\\ref{s}';
const build = (options) => latex(BOOK, { documentClass: 'report', ...options });

test("pages are named by their titles, and never take the site's own names", async () => {
  const { site } = await build();
  expect(site.pages.map(({ path }) => path)).toEqual([
    'index.html',
    'part-start.html',
    'index--2.html',
    'use.html',
    'use--2.html',
  ]);
  expect(pageOf(site, 'use.html')).toMatchObject({
    previous: { href: 'index--2.html' },
    next: { href: 'use--2.html' },
    number: '2',
  });
});

test('split by section, a chapter lists its pages and references follow', async () => {
  const { site } = await build({ split: 'section' });
  expect(linksIn(pageOf(site, 'use.html').content)).toEqual(['2.1 One → use-one.html']);
  expect(linksIn(pageOf(site, 'use--2.html').content)).toEqual(['2.1 → use-one.html#label:s']);
});

test.each([
  ['\\section{A}\\subsection{B}\\subsubsection{C}', 'chapter', ['a.html']],
  ['\\section{A}\\subsection{B}\\subsubsection{C}', 'section', ['a.html', 'a-b.html']],
  ['\\subsection{B}\\subsubsection{C}', 'chapter', ['b.html']],
  ['\\subsubsection{C}\\paragraph{D}', 'chapter', []],
])('without chapters, %s split by %s has the pages %j', async (body, split, paths) => {
  const { site } = await latex(body, { split });
  expect(site.pages.map(({ path }) => path)).toEqual(['index.html', ...paths]);
});

test('of two labels with one name the last counts, as in LaTeX', async () => {
  const { html, codes } = await latex('\\section{A}\\label{x}\\ref{x}\\section{B}\\label{x}');
  expect(linksIn(html).at(-1)).toBe('2 → b.html#label:x');
  expect(codes).toEqual(['duplicate-label']);
});

test('ids stay when another section is added before', async () => {
  const tail = '\\subsection{Kept}\\index{word}\\begin{figure}\\caption{Map}\\end{figure}';
  const ids = async (head) => {
    const { html } = await latex(`\\section{A}${head}${tail}`);
    return html.slice(html.indexOf('id="kept"')).match(/id="[^"]*"/g);
  };
  const expected = ['id="kept"', 'id="index:kept:word"', 'id="figure:kept:map"'];
  expect(await ids('')).toEqual(expected);
  expect(await ids('\\subsection{New}\\index{word}\\begin{figure}\\caption{Map}\\end{figure}')).toEqual(
    expected,
  );
});

test('no page or folder has a name that Windows forbids', async () => {
  const { site } = await latex('\\section{COM1}\\section{nul}\\section{LPT9}\\section{com10}');
  expect(site.pages.slice(1).map(({ path }) => path)).toEqual([
    'com1--2.html',
    'nul--2.html',
    'lpt9--2.html',
    'com10.html',
  ]);
  expect(manualFolders(['Com1', 'Aux.Lemmas', 'Auxiliary.A'])).toEqual([
    'Com1--2/',
    'Aux-Lemmas/',
    'Auxiliary.A/',
  ]);
});
