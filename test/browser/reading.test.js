import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Symbols } from '../../src/read/isabelle/symbols.ts';
import { MARKUP } from './manuals.js';
import {
  hasBrowser,
  htmlFaults,
  PHONE,
  search,
  sharedSite,
  sidewaysOverflow,
  violations,
} from './support.js';

const MOVES = 'Guide/moves.html';

async function preview(page, selector, action = 'hover') {
  await page.locator(selector).first()[action]();
  await page.waitForSelector('#preview:visible');
  return (await page.textContent('#preview')).replace(/\s+/g, ' ');
}

describe.skipIf(!hasBrowser)('a site of several manuals', () => {
  const site = sharedSite();

  describe.each(['file', 'http'])('from %s', (from) => {
    test('slash, a name and Enter lead to its entry in another manual', async () => {
      const page = await site.open('Other9/use.html', { from });
      await page.keyboard.type('/go');
      await page.keyboard.press('Enter');
      await page.waitForURL(`${site.roots[from]}${MOVES}#command:go`);
      expect(await page.locator('.tied').count()).toBe(2);
    });

    test('a mention previews signature, rule and description, with links that work', async () => {
      const page = await site.open('Other0/use.html', { from });
      expect(await preview(page, 'main a.entity')).toMatch(/here → there.*way.*leaves by/);
      await page.click('#preview a:has-text("stay")');
      await page.waitForURL(`${site.roots[from]}${MOVES}#command:stay`);
    });

    test('the look-up address finds an entry, or says that there is none', async () => {
      const page = await site.open('find.html?kind=method&name=stay', { from });
      await page.waitForSelector('a.hit');
      expect(await page.textContent('.message')).toBe('There is no method stay here.');
      await page.goto(`${site.roots[from]}find.html?kind=command&name=stay`, { waitUntil: 'commit' });
      await page.waitForURL(`${site.roots[from]}${MOVES}#command:stay`);
    });
  });

  test('footnotes and citations have previews, on focus too, and Escape closes them', async () => {
    const page = await site.open(MOVES);
    expect(await preview(page, '.footnote-mark a', 'focus')).toContain('Mind the step.');
    await page.keyboard.press('Escape');
    expect(await page.isVisible('#preview')).toBe(false);
    expect(await preview(page, 'a.citation')).toContain('A Treatise on Steps.');
  });

  test("a document's markup stays text in pages, previews and search results", async () => {
    const page = await site.open(MOVES);
    expect(await preview(page, 'a.definition:has-text("img")')).toContain(`is ${MARKUP}`);
    expect((await search(page, MARKUP))[0].title).toBe(MARKUP);
    expect(await page.textContent('#contents')).toContain(MARKUP);
    expect(await page.locator('img').count()).toBe(0);
    await page.keyboard.press('Escape');
    await page.click('[rel=next]');
    await expect.poll(() => page.title()).toContain(MARKUP);
  });

  test('a long proof is folded on screen only, and opens on a click', async () => {
    const page = await site.open(MOVES);
    expect(await page.isVisible('.long-proof')).toBe(false);
    await page.emulateMedia({ media: 'print' });
    expect([await page.isVisible('.long-proof'), await page.isVisible('#contents')]).toEqual([true, false]);
    await page.emulateMedia({ media: 'screen' });
    await page.click('.proof-switch');
    expect(await page.isVisible('.long-proof')).toBe(true);
  });

  test('a phone without JavaScript reads everything and navigates', async () => {
    const page = await site.open(MOVES, { ...PHONE, javaScriptEnabled: false });
    expect([await page.isVisible('.long-proof'), await page.isVisible('#search')]).toEqual([true, false]);
    await page.click('.menu-button');
    await page.click('#contents a:has-text("Index of commands")');
    await page.waitForURL(/index-commands/);
  });

  test('the outline follows the scroll, and the theme is remembered', async () => {
    const page = await site.open(MOVES);
    await page.evaluate(() => document.getElementById('proving').scrollIntoView());
    expect(await page.textContent('[aria-current=location]')).toContain('Proving');
    await page.click('.theme-switch');
    await page.reload();
    expect(await page.evaluate(() => getComputedStyle(document.documentElement).colorScheme)).toBe('dark');
  });

  test.each(['--font-formal', '--font-mono'])(
    "%s draws Isabelle's symbols without the system's fonts",
    async (family) => {
      const page = await site.open('index.html');
      const symbols = new Symbols();
      const glyphs = symbols.printed.flatMap((name) => symbols.glyph(name) ?? []);
      await page.evaluate(
        ([texts, font]) => {
          const spans = texts.map((textContent) =>
            Object.assign(document.createElement('p'), { textContent }),
          );
          const main = document.querySelector('main');
          main.replaceChildren(...spans);
          main.style.fontFamily = `var(${font})`;
          return main.offsetHeight && document.fonts.ready;
        },
        [glyphs, family],
      );
      const session = await page.context().newCDPSession(page);
      await session.send('DOM.enable');
      await session.send('CSS.enable');
      const { root } = await session.send('DOM.getDocument');
      const { nodeIds } = await session.send('DOM.querySelectorAll', {
        nodeId: root.nodeId,
        selector: 'main p',
      });
      const used = await Promise.all(
        nodeIds.map((nodeId) => session.send('CSS.getPlatformFontsForNode', { nodeId })),
      );
      expect(used.length).toBeGreaterThan(400);
      expect(glyphs.filter((_, index) => used[index].fonts.some((font) => !font.isCustomFont))).toEqual([]);
    },
  );

  test('an index can be filtered', async () => {
    const page = await site.open('index-commands.html');
    await page.fill('.filter', 'LEAVES there');
    expect(await page.locator('.entity-index > li:visible > a').allTextContents()).toEqual(['go']);
  });

  test.each(['light', 'dark'])('open search and previews are accessible in %s', async (colorScheme) => {
    const page = await site.open(MOVES, { ...PHONE, colorScheme });
    expect(await sidewaysOverflow(page)).toBe(0);
    expect(await violations(page)).toEqual([]);
    await preview(page, 'a.definition');
    expect(await violations(page)).toEqual([]);
    await page.keyboard.press('Escape');
    await search(page, 'go');
    expect(await violations(page)).toEqual([]);
  });

  test.each(['index.html', 'index-commands.html', 'find.html', '404.html', 'Guide/index.html', MOVES])(
    '%s is valid HTML',
    async (path) => {
      expect(await htmlFaults(join(site.folder, path))).toEqual([]);
    },
  );
});
