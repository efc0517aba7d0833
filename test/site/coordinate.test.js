import { expect, test } from 'vitest';
import { buildSite } from '../../src/site/build.ts';
import { coordinateBuild } from '../../src/site/coordinate.ts';
import { ManualBuilder } from '../../src/site/manual-builder.ts';
import { folderWith, latex } from '../support/build.js';

test.each([
  ['is built once, after those with entries are read', '@{method_def go}', 'C A B D', []],
  [
    'is built again if macros hide the entry that it mentions',
    '\\index{go (method)|bold}',
    'A B C D',
    ['Linking A'],
  ],
])('a manual %s', async (_, definition, order, again) => {
  const thy = (name, text) => `theory ${name} imports Main begin text ‹${text}› end`;
  const folder = folderWith({
    ROOT: ['A', 'B', 'C', 'D']
      .map((name) => `session ${name} in ${name} = HOL + theories ${name}`)
      .join('\n'),
    'A/A.thy': thy('A', '@{method go}'),
    'B/B.thy': thy('B', '@{method elsewhere}'),
    'C/C.thy': thy('C', definition),
    'D/D.thy': thy('D', '@{method go}'),
  });
  const steps = [];
  const { pages } = await buildSite(
    { sources: [folder] },
    { onProgress: ({ step, manual }) => steps.push(`${step} ${manual}`) },
  );
  expect(steps).toEqual([...order.split(' ').map((name) => `Building ${name}`), ...again]);
  const linking = pages.filter(({ content }) => content.includes('href="../C/index.html#method:go"'));
  expect(linking.map(({ path }) => path)).toEqual(['A/index.html', 'D/index.html']);
});

test("a site has KaTeX's files only with a formula", async () => {
  const styleSheets = async (body) =>
    (await latex(body)).site.assets.filter(({ path }) => path.endsWith('katex.css'));
  expect(await styleSheets('\\section{A} $x$ \\section{B} $y$')).toHaveLength(1);
  expect(await styleSheets('\\section{A} x')).toEqual([]);
});

test("KaTeX's files are handed on once, however many pages need them", async () => {
  const { folder } = await latex('\\section{A} $x$ \\section{B} $y$');
  const paths = [];
  await coordinateBuild(
    { sources: [`${folder}/doc/Doc.tex`] },
    {
      builders: () => [new ManualBuilder()],
      emit: ({ assets }) => paths.push(...assets.map(({ path }) => path)),
    },
  );
  expect(paths.filter((path) => path.endsWith('katex.css'))).toHaveLength(1);
});

test('the sidebar of a manual with very many pages shows those around the reader', async () => {
  const { site } = await latex(
    Array.from({ length: 300 }, (_, index) => `\\section{S${index + 1}}`).join('\n'),
  );
  const titles = site.pages.find(({ title }) => title === 'S200').navigation.map(({ title }) => title);
  expect([titles.length, titles[0], titles.at(-2), titles.at(-1)]).toEqual([
    121,
    'S140',
    'S259',
    'Full contents',
  ]);
});

test('an awaited page comes before all others, as it will be in the site', async () => {
  const folder = folderWith({
    ROOT: ['A', 'B'].map((name) => `session ${name} = HOL + theories ${name}`).join('\n'),
    'A.thy': 'theory A imports Main begin end',
    'B.thy': 'theory B imports Main begin text ‹\\ref{nowhere}› end',
  });
  const ahead = [];
  const steps = [];
  const { pages, diagnostics } = await buildSite(
    { sources: [folder] },
    {
      onProgress: ({ manual }) => steps.push(manual),
      awaited: { paths: ['B/index.html'], show: (shown) => steps.push(ahead.push(...shown)) },
    },
  );
  expect(steps).toEqual(['B', 1, 'A']);
  expect(ahead).toEqual(pages.filter(({ path }) => path === 'B/index.html'));
  expect(diagnostics.map(({ code }) => code)).toEqual(['undefined-label']);
});

test('the index across manuals quotes references with their numbers', async () => {
  const folder = folderWith({
    ROOT: ['A', 'B'].map((name) => `session ${name} = HOL + theories ${name}`).join('\n'),
    'A.thy':
      'theory A imports Main begin section ‹S \\label{s}› text ‹@{method_def go} is as in §\\ref{s}.› end',
    'B.thy': 'theory B imports Main begin end',
  });
  const { pages } = await buildSite({ sources: [folder] });
  expect(pages.find(({ path }) => path === 'index-methods.html').content).toContain('as in §1.');
});
