import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { hasShared, shared } from '../support/shared.js';
import { hasBrowser, htmlFaults, ownSite, search, sidewaysOverflow, violations } from './support.js';

/** One page of each kind. axe takes minutes for all, which ISADOC_ALL_PAGES=1 asks for. */
const SAMPLE = [
  'index.html',
  'proof-scripts.html',
  'the-isabelle-isar-framework.html',
  'bibliography.html',
  'index-methods.html',
  '404.html',
];

describe.skipIf(!hasBrowser || !hasShared)('the Isabelle/Isar Reference Manual', () => {
  const site = ownSite(() => [shared('corpus/2024/src/Doc'), '--session', 'Isar_Ref']);
  let manual;
  let pages;
  beforeAll(() => {
    [manual] = JSON.parse(readFileSync(join(site.folder, 'xref.json'), 'utf8')).manuals;
    pages = readdirSync(site.folder).filter((name) => name.endsWith('.html'));
  });

  test('a search for any command, method or attribute puts a definition of it first', async () => {
    const entities = manual.targets.filter(({ kind }) => ['command', 'method', 'attribute'].includes(kind));
    const names = [...new Set(entities.map(({ name }) => name))];
    expect(names.length).toBeGreaterThan(350);
    const page = await site.open('index.html');
    await search(page, 'apply');
    const firsts = await page.evaluate(async (queries) => {
      const input = document.getElementById('search');
      const found = [];
      for (const query of queries) {
        input.value = query;
        input.dispatchEvent(new Event('input'));
        await new Promise((done) => setTimeout(done));
        found.push(document.querySelector('a.hit')?.href);
      }
      return found;
    }, names);
    const defines = (href, name) =>
      entities.some((entity) => entity.name === name && site.roots.file + entity.href === href);
    expect(names.filter((name, index) => !defines(firsts[index], name))).toEqual([]);
  });

  test.each(['file', 'http'])('parts of names and symbols are found from %s', async (from) => {
    const page = await site.open('preface.html', { from });
    expect((await search(page, 'theorems')).map(({ title }) => title)).toContain('print_theorems');
    for (const query of ['..', '-', '⟹', '==>', '\\<Longrightarrow>'])
      expect(await search(page, query), query).not.toEqual([]);
  });

  test('no page is wider than a phone, and the console stays empty', async () => {
    const page = await site.open('index.html', { from: 'http', viewport: { width: 360, height: 740 } });
    const tooWide = [];
    for (const name of pages) {
      await page.goto(site.roots.http + name);
      const overflow = await sidewaysOverflow(page);
      if (overflow > 0) tooWide.push(`${name}: ${overflow}`);
    }
    expect(tooWide).toEqual([]);
  });

  const checked = () => (process.env.ISADOC_ALL_PAGES ? pages : SAMPLE);

  test('html-validate passes', { timeout: 900_000 }, async () => {
    for (const name of checked())
      expect.soft((await htmlFaults(join(site.folder, name))).slice(0, 5), name).toEqual([]);
  });

  test('axe finds no violation in either theme', { timeout: 900_000 }, async () => {
    const page = await site.open('index.html');
    for (const name of checked()) {
      await page.emulateMedia({ colorScheme: 'light' });
      await page.goto(site.roots.file + name);
      expect.soft(await violations(page), name).toEqual([]);
      await page.emulateMedia({ colorScheme: 'dark' });
      expect
        .soft(await violations(page, ['color-contrast', 'link-in-text-block']), `${name}, dark`)
        .toEqual([]);
    }
  });

  test('on a phone, targets are large enough and the keyboard reaches what scrolls', {
    timeout: 900_000,
  }, async () => {
    const page = await site.open('index.html', { viewport: { width: 360, height: 740 } });
    for (const name of checked()) {
      await page.goto(site.roots.file + name);
      expect.soft(await violations(page, ['target-size', 'scrollable-region-focusable']), name).toEqual([]);
    }
  });

  test('the median chapter loads under 300 KB gzipped, with under 20 KB of scripts', async () => {
    const chapters = manual.pages.filter((name) => !/^(index|part-|bibliography|preface)/.test(name));
    const page = await site.open('404.html');
    let loaded = [];
    page.on(
      'request',
      (request) => request.url().startsWith('file:') && loaded.push(fileURLToPath(request.url())),
    );
    const sum = (files, size) =>
      [...new Set(files)].reduce((total, file) => total + size(readFileSync(file)), 0);
    const weights = [];
    for (const name of chapters) {
      loaded = [];
      await page.goto(site.roots.file + name);
      await page.evaluate(() => document.fonts.ready);
      expect(loaded.some((file) => file.endsWith('.woff2'))).toBe(true);
      expect(
        sum(
          loaded.filter((file) => file.endsWith('.js')),
          (bytes) => bytes.length,
        ),
      ).toBeLessThan(20_000);
      weights.push(sum(loaded, (bytes) => gzipSync(bytes).length));
    }
    const median = weights.sort((a, b) => a - b)[weights.length >> 1];
    if (process.env.ISADOC_ALL_PAGES) console.log(`median ${median} bytes, largest ${weights.at(-1)}`);
    expect(median).toBeLessThan(300_000);
  });
});
