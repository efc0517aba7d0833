import { describe, expect, test } from 'vitest';
import { buildFiles, textOf } from '../support/build.js';

const r = String.raw;
const thy = (name, body) => [`${name}.thy`, `theory ${name} imports Main begin\n${body}\nend`];
const build = (theories, files = {}) =>
  buildFiles({
    ...Object.fromEntries(Object.entries(theories).map(([name, body]) => thy(name, body))),
    ...files,
  });

/** The theories whose headers are on each page. */
const headers = ({ site }) =>
  Object.fromEntries(
    site.pages
      .filter(({ kind }) => kind !== 'index')
      .map(({ path, content }) => [
        path,
        Array.from(textOf(content).matchAll(/theory (\w+)/g), ([, name]) => name).join(),
      ]),
  );

/** Where each anchor that has left a page leads. */
function moved({ site }, path) {
  const [links = ''] =
    /<nav class="moved"[^>]*>.*?<\/nav>/.exec(site.pages.find((page) => page.path === path).content) ?? [];
  return Object.fromEntries(
    Array.from(links.matchAll(/<a id="([^"]*)" href="([^"]*)"/g), ([, id, href]) => [id, href]),
  );
}

describe('without a main file', () => {
  test('each theory without a heading has a page, and the title page lists them', async () => {
    const built = await build({ A: 'term a', B: 'term b' });
    expect(headers(built)).toEqual({ 'index.html': '', 'a.html': 'A', 'b.html': 'B' });
    expect(built.site.pages[0].content).toContain('href="b.html"');
  });

  test('one theory alone stays on the title page', async () => {
    expect(headers(await build({ A: 'term a' }))).toEqual({ 'index.html': 'A' });
  });

  test("beside theories with headings, it takes neither their numbers nor their pages' names", async () => {
    const built = await build({ A: 'section ‹One›', B: 'term b', C: 'section ‹B›' });
    expect(headers(built)).toEqual({ 'index.html': '', 'one.html': 'A', 'b--2.html': 'B', 'b.html': 'C' });
    expect(built.text).toContain('2 B');
  });

  test('a theory within a section that a later one continues stays there', async () => {
    const built = await build({ A: 'section ‹One›', B: 'term b', C: 'subsection ‹More›' });
    expect(headers(built)).toEqual({ 'index.html': '', 'one.html': 'A,B,C' });
  });

  test('two theories of one name are both shown', async () => {
    const built = await build(
      {},
      { 'x/A.thy': thy('A', 'term first')[1], 'y/A.thy': thy('A', 'term second')[1] },
    );
    expect(
      built.site.pages
        .filter(({ kind }) => kind !== 'index')
        .map(({ content }) => textOf(content).match(/first|second/g)),
    ).toEqual([null, ['first'], ['second']]);
  });

  test('the anchors of the one long page lead to their new places', async () => {
    const body = (name) => r`text ‹\label{in:${name}}\index{word}Text\footnote{Note}›`;
    expect(moved(await build({ A: body('a'), B: body('b') }), 'index.html')).toEqual({
      'label:theory:A': 'a.html#label:theory:A',
      'label:in:a': 'a.html#label:in:a',
      'index::word': 'a.html#index:a:word',
      'note:1': 'a.html#note:1',
      'label:theory:B': 'b.html#label:theory:B',
      'label:in:b': 'b.html#label:in:b',
      'index::word--2': 'b.html#index:b:word',
      'note:2': 'b.html#note:2',
    });
  });
});

describe('with a main file', () => {
  const main = (body) => ({ 'root.tex': r`\documentclass{article}\begin{document}${body}\end{document}` });
  const SESSION = main(r`\input{session}`);

  test("a theory's header is on the page of the heading after begin, and its old anchor leads there", async () => {
    const built = await build({ A: 'section ‹One›', B: 'declare x [simp]\nsection ‹Two›' }, SESSION);
    expect(headers(built)).toEqual({ 'index.html': '', 'one.html': 'A', 'two.html': 'B' });
    expect(moved(built, 'one.html')).toEqual({ 'label:theory:B': 'two.html#label:theory:B' });
  });

  test('it stays with prose that comes before that heading', async () => {
    const built = await build({ A: 'section ‹One›', B: 'text ‹Still one.› section ‹Two›' }, SESSION);
    expect(headers(built)).toMatchObject({ 'one.html': 'A,B' });
  });

  test("a short theory does not follow the main file's next heading, and gets none of its own", async () => {
    const built = await build({ A: '', B: '' }, main(r`\section{One}\input{A}\input{B}\section{Two}`));
    expect(headers(built)).toEqual({ 'index.html': '', 'one.html': 'A,B', 'two.html': '' });
  });
});
