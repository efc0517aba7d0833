import { describe, expect, test } from 'vitest';
import { buildFiles } from '../../support/build.js';
import { main, order, thy } from './support.js';

const page = (name, rest = '') => `# ${name}\n\nin-${name} ${rest}\n`;
const SESSION = { ROOT: 'session S = HOL + theories A', 'A.thy': thy('A') };
const paper = (body, files, options = { markdown: 'named' }) =>
  buildFiles({ ...SESSION, 'document/root.tex': main(body), ...files }, options);

describe('beside a main file, where only named pages are wanted', () => {
  test('other files are left out with a note', async () => {
    const built = await paper('\\input{session} % \\ref{notes.md}\n', { 'notes.md': page('notes') });
    expect([order(built), built.diagnostics]).toMatchObject([
      ['A'],
      [{ severity: 'note', code: 'page-left-out' }],
    ]);
  });

  test.each([
    ['front matter', '', { 'p.md': `---\norder: 1\n---\n${page('p')}` }],
    ['\\input', '\\def\\name{p}\\input{\\name.md}', { 'p.md': page('p') }],
    ['\\ref', '\\ref{p.md}', { 'p.md': page('p') }],
    ['ROOT', '', { 'p.md': page('p'), ROOT: `${SESSION.ROOT} document_files (in ".") "p.md"` }],
  ])('%s names a page', async (_, tex, files) => {
    const built = await paper(`\\input{session}${tex}`, files);
    expect([order(built), built.codes]).toEqual([['A', 'p'], []]);
  });

  test('so does a link from a page, but not from a file that is left out', async () => {
    const files = {
      'a.md': page('a', '[b](b.md)'),
      'b.md': page('b'),
      'c.md': page('c', '[d](d.md)'),
      'd.md': page('d'),
    };
    expect(order(await paper('\\input{a.md}', files))).toEqual(['a', 'b']);
  });

  test('without a main file, or by default, all are taken', async () => {
    const files = { 'notes.md': page('notes') };
    expect(order(await buildFiles({ ...SESSION, ...files }, { markdown: 'named' }))).toEqual(['A', 'notes']);
    expect(order(await paper('\\input{session}', files, {}))).toEqual(['A', 'notes']);
  });
});

test('a page that the main file reads after the theories stands there, and only there', async () => {
  const built = await paper('\\input{session} in-between \\input{p.md}', { 'p.md': page('p') }, {});
  expect(order(built)).toEqual(['A', 'between', 'p']);
});

test('housekeeping files are known by their whole name', async () => {
  const files = {
    'README.md': page('readme'),
    'Security.md': page('policy'),
    'Security-Model.md': page('model'),
  };
  expect(order(await buildFiles({ ...SESSION, ...files }))).toEqual(['A', 'model']);
});

test('linked pages are found in subfolders, unless they are excluded', async () => {
  const files = {
    ...SESSION,
    'a.md': page('a', '[b](guide/b.md#b)'),
    'guide/b.md': page('b', '[c][c]\n\n[c]: deep/c.md'),
    'guide/deep/c.md': page('c', '[a](../../a.md)'),
    'guide/unlinked.md': page('unlinked'),
  };
  const built = await buildFiles(files);
  expect([order(built), built.codes]).toEqual([['A', 'a', 'b', 'c'], []]);
  expect(order(await buildFiles(files, { exclude: ['deep'] }))).toEqual(['A', 'a', 'b']);
});
