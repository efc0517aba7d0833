import { describe, expect, test } from 'vitest';
import { hasBrowser, PHONE, sharedSite } from './support.js';

const PAGE = 'Library/proofs.html';

describe.skipIf(!hasBrowser)('a name in code', () => {
  const site = sharedSite();

  test('looks like the code around it, shows its definition, and leads there', async () => {
    const page = await site.open(PAGE);
    const use = page.locator('.code a[href$=".depth"]:not([id])').last();
    // A constant has a colour of its own, and so a line for those who see no colours, but a faint one.
    expect(await use.evaluate((link) => getComputedStyle(link).textDecorationColor)).toMatch(/\/ 0\.1\d\)$/);
    await use.hover();
    await page.waitForSelector('#preview:visible');
    expect(await page.innerText('#preview .code')).toContain('where "depth t = 0"');
    await use.click();
    expect(await page.innerText(':target')).toBe('depth');
  });

  test('lists what uses it, on a tap where it is declared', async () => {
    const page = await site.open(PAGE, PHONE);
    await page.click('.code a[id$=".depth"]');
    await page.click('#preview .used-by summary');
    await page.waitForSelector('#preview .used-by li');
    expect(await page.$eval('#preview', (card) => card.scrollHeight - card.clientHeight)).toBeLessThan(2);
    expect(await page.locator('#preview .used-by li a').allInnerTexts()).toEqual([
      expect.stringMatching(/\.colours$/),
    ]);
  });
});
