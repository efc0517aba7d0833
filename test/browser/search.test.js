import { expect, onTestFinished, test } from 'vitest';
import { folderWith } from '../support/build.js';
import { hasBrowser, search, searchFilesOf, startSite } from './support.js';

test.skipIf(!hasBrowser)('reaching the search field loads what a first key needs', async () => {
  const site = await startSite(
    folderWith({
      ROOT: ['A', 'B'].map((name) => `session ${name} = HOL + theories ${name}`).join('\n'),
      'A.thy': 'theory A imports Main begin text ‹@{method_def q}› end',
      'B.thy': 'theory B imports Main begin end',
    }),
  );
  onTestFinished(() => site.stop());
  const page = await site.open('B/index.html', { from: 'http' });
  await page.focus('#search');
  await expect
    .poll(async () => (await searchFilesOf(page)).sort(), { timeout: 20_000 })
    .toEqual(['B/names.js', 'B/text.js', 'catalog-first.js', 'site.js']);
  expect((await search(page, 'q'))[0].title).toBe('q');
  expect((await searchFilesOf(page)).filter((name) => /catalog-\d/.test(name))).toEqual([]);
});

test.skipIf(!hasBrowser)('a long list of manuals has a filter', async () => {
  const names = Array.from({ length: 21 }, (_, index) => `Entry${index}`);
  const site = await startSite(
    folderWith({
      ROOT: names.map((name) => `session ${name} = HOL + theories A`).join('\n'),
      'A.thy': 'theory A imports Main begin end',
    }),
  );
  onTestFinished(() => site.stop());
  const page = await site.open('index.html');
  await page.fill('input.filter', 'entry2');
  expect(await page.locator('.manuals > li:visible > a').allTextContents()).toEqual(['Entry2', 'Entry20']);
});
