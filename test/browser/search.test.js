import { describe, expect, test } from 'vitest';
import { hasBrowser, search, searchFilesOf, sharedSite, violations } from './support.js';

const MOVES = 'Guide/moves.html';

describe.skipIf(!hasBrowser)('search', () => {
  const site = sharedSite();

  test('search loads nothing before it is used, and then only the manuals that can answer', async () => {
    const page = await site.open('index.html', { from: 'http' });
    expect(await searchFilesOf(page)).toEqual([]);
    expect(await search(page, 'numbat7')).toHaveLength(1);
    expect((await searchFilesOf(page)).filter((name) => name.includes('/'))).toEqual([
      'Other7/names.js',
      'Other7/text-0.js',
    ]);
    expect(await search(page, 'numbat')).toHaveLength(8);
    await page.click('.hit.more');
    await expect.poll(() => page.locator('a.hit').count()).toBe(10);
  });

  test('Ctrl-K and the arrows choose a hit', async () => {
    const page = await site.open(MOVES);
    await page.keyboard.press('Control+k');
    expect(await page.evaluate(() => document.activeElement.id)).toBe('search');
    const hits = await search(page, 'go');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await page.waitForURL(hits[1].href);
  });

  test('a hit in the text scrolls to its words', async () => {
    const page = await site.open('index.html');
    await search(page, 'wombat');
    await page.keyboard.press('Enter');
    const top = async () => (await page.locator('p:has-text("A wombat")').boundingBox()).y;
    await expect.poll(async () => Math.abs((await top()) - 400), { timeout: 10_000 }).toBeLessThan(350);
  });

  test('reaching the search field loads what a first key needs', async () => {
    const page = await site.open('Spare0/index.html', { from: 'http' });
    await page.focus('#search');
    await expect
      .poll(async () => (await searchFilesOf(page)).sort(), { timeout: 20_000 })
      .toEqual(['Spare0/names.js', 'Spare0/text-0.js', 'catalog-first.js', 'site.js']);
    expect((await search(page, 'q'))[0].title).toBe('q');
    expect((await searchFilesOf(page)).filter((name) => /catalog-\d/.test(name))).toEqual([]);
  });

  test('Enter after a near miss takes the name that was meant', async () => {
    const page = await site.open('index.html');
    await page.keyboard.type('/stya');
    await page.keyboard.press('Enter');
    await page.waitForURL(`${site.roots.file}${MOVES}#command:stay`);
  });

  test.each(['light', 'dark'])(
    'a correction is named, and code shows its line, in %s',
    async (colorScheme) => {
      const page = await site.open('index.html', { colorScheme });
      await search(page, 'one_linre');
      expect(await page.textContent('.search-correction')).toBe('Showing results for one_liner');
      expect(await page.textContent('code.hit-excerpt')).toBe('by one_liner');
      expect(await violations(page)).toEqual([]);
    },
  );

  test('a word with a soft hyphen is found, and marked whole on its page', async () => {
    const page = await site.open('index.html');
    await search(page, 'bandicoots');
    await page.keyboard.press('Enter');
    await page.waitForURL(/highlight/);
    expect(await page.evaluate(() => Array.from(CSS.highlights.get('found'), String))).toEqual([
      'bandi\u00adcoot',
    ]);
  });

  test('a long list of manuals has a filter', async () => {
    const page = await site.open('index.html');
    await page.fill('input.filter', 'spare3');
    expect(await page.locator('.manuals > li:visible > a').allTextContents()).toEqual(['Spare3']);
  });
});
