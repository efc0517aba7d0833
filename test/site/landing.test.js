import { describe, expect, test } from 'vitest';
import { pageOf } from '../link/support.js';
import { below, buildFiles, textOf } from '../support/build.js';

const thy = (name, body) => ({ [`${name}.thy`]: `theory ${name} imports Main begin ${body} end` });
const main = (body) => ({
  'document/root.tex': `\\documentclass{report}\\title{Printed}\\date{}\\isadroptag{theory}\\begin{document}${body}\\input{session}\\end{document}`,
});
const session = (name) => ({
  ROOT: `session ${name} = HOL + theories ${name}`,
  ...thy(name, `chapter ‹Use› text ‹@{method_def go${name}}\\footnote{f}›`),
});
const INDEX = '# Welcome\nHello[^n] @{method goA}, see [more](#more).\n## More\nText\n\n[^n]: Note';

describe('index.md in a single manual', () => {
  test.each([
    ['a stand-in title', {}, {}, 'Welcome', 'Welcome Hello'],
    ['a configured title', {}, { title: 'Mine' }, 'Mine', 'Mine Welcome Hello'],
    ['a printed title', main('\\maketitle'), {}, 'Printed', 'Printed Welcome Hello'],
    ['the same printed title', main('\\title{Welcome}\\maketitle'), {}, 'Welcome', 'Welcome Hello'],
    ['no title', main(''), { markdown: 'named' }, 'Welcome', 'Welcome Hello'],
  ])('is the text of the first page, after %s', async (_, files, options, title, start) => {
    const { site, codes } = await buildFiles({ ...session('A'), ...files, 'index.md': INDEX }, options);
    const { content } = pageOf(site, 'index.html');
    expect([codes, site.manuals[0].title, site.manuals[0].pages]).toEqual([
      [],
      title,
      ['index.html', 'use.html'],
    ]);
    expect(textOf(content)).toBe(`${start}1 goA, see more. More Text 1 Note`);
    expect(content).toMatch(/<h1.*href="use.html#method:goA".*<h2.*class="listing"/s);
  });

  test('can be reached from the address that it would have as a chapter', async () => {
    const { site } = await buildFiles({ ...session('A'), 'index.md': INDEX });
    expect(site.assets.find(({ path }) => path === 'welcome.html').content).toContain('url=index.html');
  });

  test('may lie above the session, and describe the page', async () => {
    const files = { ROOTS: 'a', ...below('a', { ...session('A'), 'b.md': '# B\n[up](../index.md)' }) };
    const { site, codes } = await buildFiles({
      ...files,
      'index.md': '---\ndescription: Short\n---\n[B](a/b.md)',
    });
    expect(codes).toEqual([]);
    expect(pageOf(site, 'index.html')).toMatchObject({
      description: 'Short',
      content: expect.stringContaining('href="b.html#label:b.md"'),
    });
  });

  test.each([
    [{ 'index.md': '---\nbefore: A\n---\n# Welcome' }],
    [{ 'index.md': '# Welcome', ...main('\\input{index.md}') }],
  ])('stays a chapter if it is given a place: %j', async (files) => {
    const { site } = await buildFiles({ ...session('A'), ...files });
    expect(site.manuals[0].pages).toEqual(['index.html', 'welcome.html', 'use.html']);
  });
});

test('index.md above several manuals introduces the home page', async () => {
  const { site, codes } = await buildFiles({
    ROOTS: 'b',
    ...session('A'),
    ...below('b', { ...session('B'), 'index.md': 'Of B' }),
    'index.md': '# All\n$x$ @{method goB} in [B](B/)',
  });
  const home = pageOf(site, 'index.html');
  expect([codes, site.title, home.hasMath]).toEqual([[], 'All', true]);
  expect(home.content).toMatch(
    /^<h1>All<\/h1>.*href="B\/use.html#method:goB".*href="B\/index.html".*class="manuals"/s,
  );
  expect(site.assets.map(({ path }) => path)).toContain('assets/katex/katex.css');
  expect(['A', 'B'].map((name) => textOf(pageOf(site, `${name}/index.html`).content))).toEqual([
    'A',
    'B Of B',
  ]);
});

test("the home page links to the manuals' pages and theories by their files", async () => {
  const { site, codes } = await buildFiles({
    ROOTS: 'a\nb',
    ...below('a', { ...session('A'), 'faq.md': '# Asked\n## Why' }),
    ...below('b', { ...session('B'), 'index.md': 'Of B' }),
    'index.md': '[1](a/faq.md#why) [2](b/index.md) [3](b/B.thy) [4](b/faq.md)',
  });
  const [introduction] = pageOf(site, 'index.html').content.split('class="manuals"');
  expect([codes, textOf(`${introduction}>`).endsWith('1 2 3 4')]).toEqual([['undefined-label'], true]);
  expect(introduction.match(/(?<=href=")[^#"]*/g)).toEqual(['A/asked.html', 'B/index.html', 'B/use.html']);
});
