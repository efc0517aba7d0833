import { decode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { boxes, hasBrowser, PHONE, sharedSite, sidewaysOverflow } from './support.js';

describe.skipIf(!hasBrowser)('what print lays out by hand', () => {
  const site = sharedSite();

  test('no line ends between a formula and the bracket before it, or the hyphen after it', async () => {
    const page = await site.open('Paper/index.html', PHONE);
    expect(await sidewaysOverflow(page)).toBe(0);
    const parted = await page.$$eval('p > .math', (all) =>
      all.map((formula) => {
        const leftOf = (text, offset) => {
          const range = new Range();
          range.setStart(text, offset);
          range.setEnd(text, offset + 1);
          return range.getBoundingClientRect().left;
        };
        const { left } = formula.querySelector('.mord').getBoundingClientRect();
        const { previousSibling: before, nextSibling: after } = formula;
        return leftOf(before, before.length - 1) > left || leftOf(after, 0) < left;
      }),
    );
    expect(parted).toEqual(Array(150).fill(false));
  });

  test('columns stay in one row, gaps take room, and wide code stays within the page', async () => {
    const page = await site.open('Paper/index.html');
    expect(new Set((await boxes(page, '.across > .box')).map(({ top }) => top)).size).toBe(1);
    expect((await boxes(page, '.line-gap'))[0].height).toBe(16);
    const [[code], [figure]] = [await boxes(page, '.float .code'), await boxes(page, '.float')];
    expect(code.width).toBeCloseTo(figure.width, 0);
  });

  test.each(['.drawing', '.frame'])('%s is in the middle of its figure', async (selector) => {
    const page = await site.open('Paper/index.html');
    const [[part], [figure]] = [await boxes(page, `.float ${selector}`), await boxes(page, '.float')];
    expect(part.left + part.width / 2).toBeCloseTo(figure.left + figure.width / 2, 0);
  });

  test('figures do not glare in the dark theme, and are as they were in the light one', async () => {
    const page = await site.open('Paper/index.html', { colorScheme: 'dark' });
    /** How light the paper of each image is on the screen, from 0 to 255. */
    async function paper() {
      const found = [];
      for (const image of await page.locator('.figure-image').all()) {
        const { data, width, channels } = decode(await image.screenshot());
        found.push(data[(4 * width + 4) * channels]);
      }
      return found;
    }
    const [drawing, bitmap] = await paper();
    expect(drawing).toBeLessThan(40);
    expect(bitmap).toBeLessThan(170);
    await page.emulateMedia({ colorScheme: 'light' });
    expect(await paper()).toEqual([255, 255]);
  });
});

describe.skipIf(!hasBrowser)('what is wider than the column', () => {
  const site = sharedSite();

  const scrolls = (page, selector) => page.$eval(selector, (box) => box.scrollWidth > box.clientWidth);

  test('theory text wraps, on a phone too', async () => {
    expect(await scrolls(await site.open('Wide/index.html'), '.code:has-text("long")')).toBe(false);
    expect(await scrolls(await site.open('Wide/index.html', PHONE), '.code:has-text("long")')).toBe(false);
  });

  test('a table gets smaller, then wraps, and scrolls last', async () => {
    const page = await site.open('Wide/index.html');
    const fits = () =>
      page.$$eval('.table-box', (all) => all.map((box) => `${box.dataset.fit ?? 'as is'} ${box.tabIndex}`));
    await expect.poll(fits).toEqual(['as is -1', 'small -1', 'wrapped -1', 'scrolled 0']);
    await page.setViewportSize(PHONE.viewport);
    await expect.poll(fits).toEqual(['as is -1', 'scrolled 0', 'scrolled 0', 'scrolled 0']);
  });

  test('a name stands beside its box, and never beside the next paragraph', async () => {
    const page = await site.open('Wide/index.html');
    const [[box], [name, dropped]] = [await boxes(page, '.box'), await boxes(page, '.pushed')];
    expect(name.left).toBeGreaterThanOrEqual(box.right);
    expect(name.top + name.height / 2).toBeCloseTo(box.top + box.height / 2, 0);
    expect(dropped.bottom).toBeLessThanOrEqual((await boxes(page, 'p:text("After.")'))[0].top);
  });

  test('the lines of an item with a bullet start alike', async () => {
    const page = await site.open('Wide/index.html');
    const [first, second] = await page.$eval('.bullet', (bullet) => {
      const range = new Range();
      range.selectNodeContents(bullet.parentNode);
      range.setStart(bullet.nextSibling, 1);
      return Array.from(range.getClientRects(), ({ left }) => left);
    });
    expect(Math.abs(first - second)).toBeLessThan(1);
  });

  test('a long proof in a figure starts open', async () => {
    expect(await (await site.open('Wide/index.html')).isVisible('.float .long-proof')).toBe(true);
  });
});
