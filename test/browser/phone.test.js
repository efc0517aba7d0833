import { describe, expect, test } from 'vitest';
import { boxes, hasBrowser, PHONE, sharedSite } from './support.js';

const MOVES = 'Guide/moves.html';

describe.skipIf(!hasBrowser)('on a phone', () => {
  const site = sharedSite();

  test('a short rail fits, and one that would become too small scrolls', async () => {
    const page = await site.open(MOVES, PHONE);
    const rails = await page.$$eval('.rail-box', (all) =>
      all.map((box) => ({
        isWider: box.firstChild.viewBox.baseVal.width > box.clientWidth,
        scrolls: box.scrollWidth > box.clientWidth,
      })),
    );
    expect([rails[0], rails.at(-1)]).toEqual([
      { isWider: true, scrolls: true },
      { isWider: true, scrolls: false },
    ]);
  });

  test('arriving at an anchor opens no card, though tabbing back to it does', async () => {
    const page = await site.open('index.html', { ...PHONE, hasTouch: true });
    await page.clock.install();
    await page.goto(`${site.roots.file}${MOVES}#command:go`);
    await expect.poll(() => page.evaluate(() => document.activeElement.id)).toBe('command:go');
    await page.clock.runFor(2000);
    expect(await page.locator('script[src*=previews], #preview:visible').count()).toBe(0);
    await page.keyboard.press('Shift+Tab');
    await page.keyboard.press('Tab');
    await page.waitForSelector('#preview:visible');
    expect((await boxes(page, '#preview'))[0].right).toBeLessThanOrEqual(PHONE.viewport.width);
  });
});
