import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { publish, sourceWithin } from '../../../src/site/output/publish.ts';
import { folderWith } from '../../support/build.js';

const writing = (files) => async (staging) => {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(staging, name)), { recursive: true });
    writeFileSync(join(staging, name), content);
  }
};
const listing = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name !== '.isadoc-files.json')
    .sort();

test("pages of an earlier build go, and the user's own files stay", async () => {
  const output = folderWith({ CNAME: 'mine', 'old/mine.txt': 'mine' });
  await publish(output, writing({ 'a.html': '1', 'old/b.html': '1', 'gone/c.html': '1' }));
  await publish(output, writing({ 'a.html': '2' }));
  expect(listing(output)).toEqual(['CNAME', 'a.html', 'old', 'old/mine.txt']);
  expect(readFileSync(join(output, 'a.html'), 'utf8')).toBe('2');
});

test('a build that crashes leaves the previous site whole', async () => {
  const output = folderWith({});
  await publish(output, writing({ 'a.html': '1', 'b.html': '1' }));
  const crashing = async (staging) => {
    await writing({ 'a.html': '2' })(staging);
    throw new Error('crash');
  };
  await expect(publish(output, crashing)).rejects.toThrow('crash');
  expect([listing(output), readFileSync(join(output, 'a.html'), 'utf8')]).toEqual([
    ['a.html', 'b.html'],
    '1',
  ]);
});

test('a first build that crashes leaves no folder behind', async () => {
  const output = join(folderWith({}), 'site');
  await expect(publish(output, () => Promise.reject(new Error('crash')))).rejects.toThrow('crash');
  expect(existsSync(output)).toBe(false);
});

test('a list of files that points outside the folder removes nothing there', async () => {
  const folder = folderWith({
    'precious.txt': '',
    'site/.isadoc-files.json': '{"version":1,"files":["../precious.txt","link/precious.txt"]}',
  });
  symlinkSync(folder, join(folder, 'site/link'));
  await publish(join(folder, 'site'), writing({ 'a.html': '' }));
  expect(existsSync(join(folder, 'precious.txt'))).toBe(true);
});

test('nothing is written through a link that leaves the folder', async () => {
  const folder = folderWith({ 'site/x': '', 'elsewhere/x': '' });
  symlinkSync(join(folder, 'elsewhere'), join(folder, 'site/figures'));
  await expect(publish(join(folder, 'site'), writing({ 'figures/a.svg': '' }))).rejects.toThrow('outside');
  expect(readdirSync(join(folder, 'elsewhere'))).toEqual(['x']);
});

test('an output folder may lie within the sources, but not hold them', () => {
  const folder = folderWith({ 'doc/A.thy': '' });
  const sources = [join(folder, 'doc')];
  expect(
    [folder, sources[0], join(folder, 'doc/_site')].map((output) => sourceWithin(output, sources)),
  ).toEqual([sources[0], sources[0], undefined]);
});

test('an output folder within the sources may not hold some of them', () => {
  const folder = folderWith({ 'document/root.tex': '', 'site/index.html': '' });
  expect(sourceWithin(join(folder, 'document'), [folder])).toBe(join(folder, 'document/root.tex'));
  expect(sourceWithin(join(folder, 'site'), [folder])).toBeUndefined();
});

test.each([
  ['z.html/mine', 'z.html'],
  ['z', 'z/y/x.html'],
])('where %s is in the way of %s, the previous site stays whole', async (mine, page) => {
  const output = folderWith({ [mine]: '' });
  await publish(output, writing({ 'a.html': '1' }));
  await expect(publish(output, writing({ 'a.html': '2', [page]: '' }))).rejects.toThrow('in the way');
  expect(readFileSync(join(output, 'a.html'), 'utf8')).toBe('1');
});
