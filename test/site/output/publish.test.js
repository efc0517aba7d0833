import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { publish, sourceWithin } from '../../../src/site/output/publish.ts';
import { folderWith } from '../../support/build.js';
import { contentsOf } from '../../support/cli.js';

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

test('a file that has not changed stays in place', async () => {
  const output = folderWith({});
  await publish(output, writing({ 'same.html': '1', 'other.html': '1' }));
  const { ino } = statSync(join(output, 'same.html'));
  await publish(output, writing({ 'same.html': '1', 'other.html': '2' }));
  expect(statSync(join(output, 'same.html')).ino).toBe(ino);
  expect(contentsOf(output)).toMatchObject({ 'same.html': '1', 'other.html': '2' });
});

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

const read = (folder, name) => readFileSync(join(folder, name), 'utf8');

test("a file of the user's that has a page's name is set aside, and so is a later one", async () => {
  const output = folderWith({ 'index.html': 'mine', 'same.html': 'same' });
  const site = writing({ 'index.html': 'page', 'same.html': 'same' });
  const { diagnostics } = await publish(output, site);
  expect(diagnostics).toMatchObject([
    { severity: 'warning', code: 'kept-file', file: join(output, 'index.html') },
  ]);
  expect((await publish(output, site)).diagnostics).toEqual([]);
  for (const text of ['edited', 'mine']) {
    writeFileSync(join(output, 'index.html'), text);
    expect((await publish(output, site)).diagnostics).toMatchObject([{ severity: 'note' }]);
  }
  expect(contentsOf(join(output, '.isadoc-kept'))).toEqual({
    'index.html': 'mine',
    'index.html.2': 'edited',
  });
  expect(read(output, 'index.html')).toBe('page');
});

test('an edited page that the next site drops is set aside', async () => {
  const output = folderWith({});
  await publish(output, writing({ 'a.html': '1' }));
  writeFileSync(join(output, 'a.html'), 'mine');
  await publish(output, writing({ 'b.html': '1' }));
  expect(listing(output)).toEqual(['.isadoc-kept', '.isadoc-kept/a.html', 'b.html']);
});

test('a list of version 1 still says which files are ours', async () => {
  const output = folderWith({
    '.isadoc-files.json': '{"version":1,"files":["a.html","b.html"]}\n',
    '.isadoc-staging-Ab3dEf/a.html': '',
    ...{ 'a.html': '1', 'b.html': '1' },
  });
  expect((await publish(output, writing({ 'a.html': '2' }), { isSound: () => false })).isPublished).toBe(
    false,
  );
  expect((await publish(output, writing({ 'a.html': '2' }))).diagnostics).toEqual([]);
  expect(listing(output)).toEqual(['a.html']);
});

test('a site with parts missing replaces only another such', async () => {
  const output = folderWith({});
  const shown = [];
  for (const [text, isSound] of [
    ['1', false],
    ['2', false],
    ['3', true],
    ['4', false],
  ]) {
    await publish(output, writing({ 'a.html': text }), { isSound: () => isSound });
    shown.push(read(output, 'a.html'));
  }
  expect(shown).toEqual(['1', '2', '3', '3']);
});

test('a build that runs within another leaves the whole site of the one that ends last', async () => {
  const output = folderWith({});
  await publish(output, async (staging) => {
    await writing({ 'a.html': 'slow' })(staging);
    await publish(output, writing({ 'a.html': 'quick', 'quick.html': '' }));
    await writing({ 'b.html': 'slow' })(staging);
  });
  expect([listing(output), read(output, 'a.html')]).toEqual([['a.html', 'b.html'], 'slow']);
});

test('a build waits while another moves its files', async () => {
  const marker = '.isadoc-moving-elsewhere-1-0';
  const output = folderWith({ [marker]: '' });
  const publishing = publish(output, writing({ 'a.html': '' }));
  await new Promise((resolve) => setTimeout(resolve, 20));
  expect(existsSync(join(output, 'a.html'))).toBe(false);
  rmSync(join(output, marker));
  await publishing;
  expect(listing(output)).toEqual(['a.html']);
});

test('what is left after something removed the staging folder is not published', async () => {
  const output = folderWith({});
  const robbed = async (staging) => {
    rmSync(staging, { recursive: true });
    await writing({ 'b.html': '' })(staging);
  };
  await expect(publish(output, robbed)).rejects.toThrow('Something removed');
  expect(listing(output)).toEqual([]);
});
