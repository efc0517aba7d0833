import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { entry, session } from '../site/releases/support.js';
import { hasBrowser, htmlFaults, ownSite, PHONE, search, sidewaysOverflow, violations } from './support.js';

const RELEASES = {
  2: `chapter ‹Start \\label{start}› section ‹Tools› chapter ‹Moved›${entry('go', { rail: 'name term', says: 'rests.' })}`,
  1: `chapter ‹Start \\label{start}›${entry('go')} section ‹Tools›${entry('stop')}`,
};

describe.skipIf(!hasBrowser)('a site with releases, from file://', () => {
  let sources;
  afterAll(() => sources && rmSync(sources, { recursive: true }));
  const site = ownSite(() => {
    sources = mkdtempSync(join(tmpdir(), 'isadoc-releases-'));
    return ['2', '1'].flatMap((name) => {
      mkdirSync(join(sources, name));
      for (const [file, content] of Object.entries(session(RELEASES[name])))
        writeFileSync(join(sources, name, file), content);
      return ['--release', `${name}=${join(sources, name)}`];
    });
  });

  test.each([
    ['#command:go', 'moved.html#command:go'],
    ['#about:command:go', 'moved.html#command:go'],
    ['#label:start', 'start.html#label:start'],
    ['#command:stop', 'start.html#tools'],
  ])('the switch leads from %s to %s', async (from, to) => {
    const page = await site.open(`1/start.html${from}`);
    await page.click('.release-switch summary');
    await page.click('.release-switch [data-release="2"]');
    await expect.poll(() => page.url(), { timeout: 10_000 }).toBe(`${site.roots.file}2/${to}`);
  });

  test.each([
    ['find.html?kind=command&name=go', '2/moved.html#command:go'],
    ['find.html?name=stop', '1/start.html#command:stop'],
    ['moved.html#command:go', '2/moved.html#command:go'],
  ])('%s at the root leads to %s', async (from, to) => {
    const page = await site.open(from);
    await expect.poll(() => page.url(), { timeout: 10_000 }).toBe(site.roots.file + to);
  });

  test('the search finds a name that is gone', async () => {
    const [first] = await search(await site.open('2/start.html'), 'stop');
    expect(first.href).toBe(`${site.roots.file}1/start.html#command:stop`);
  });

  test.each(['1/start.html', '2/changes.html', '2/changes/command.go.html'])(
    '%s is valid, accessible, and fits a phone',
    async (path) => {
      const page = await site.open(path, PHONE);
      expect(await violations(page)).toEqual([]);
      expect(await sidewaysOverflow(page)).toBe(0);
      expect(await htmlFaults(join(site.folder, path))).toEqual([]);
    },
  );
});
