import { describe, expect, test } from 'vitest';
import { COPIED, DEEP_LINE } from './manuals.js';
import { boxes, hasBrowser, PHONE, sharedSite, sidewaysOverflow, violations, WIDE } from './support.js';

const PROOFS = 'Library/proofs.html';
const CLIPBOARD = { from: 'http', permissions: ['clipboard-read', 'clipboard-write'] };

/** The left edge of each row that the line with these words takes on the screen, from its first word on. */
const rowsOf = (page, words) =>
  page.locator('.line', { hasText: words }).evaluate((line) => {
    const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
    const rows = [];
    let bottom = Number.NEGATIVE_INFINITY;
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      for (const { index } of node.data.matchAll(/\S/g)) {
        const range = new Range();
        range.setStart(node, index);
        range.setEnd(node, index + 1);
        const box = range.getBoundingClientRect();
        if (box.top < bottom - 4) continue;
        rows.push(box.left);
        bottom = box.bottom;
      }
    }
    return rows;
  });

/** Selects from the first text to the end of the second, presses the keys for copying, and gives what was copied. */
async function copySelection(page, from, to) {
  await page.evaluate(
    ([first, last]) => {
      const walker = document.createTreeWalker(document.querySelector('main'), NodeFilter.SHOW_TEXT);
      const find = (text) => {
        while (!walker.currentNode.data?.includes(text) && walker.nextNode());
        return [walker.currentNode, walker.currentNode.data.indexOf(text)];
      };
      const [start, [endNode, endOffset]] = [find(first), find(last)];
      getSelection().setBaseAndExtent(...start, endNode, endOffset + last.length);
    },
    [from, to],
  );
  await page.keyboard.press('Control+c');
  return page.evaluate(() => navigator.clipboard.readText());
}

describe.skipIf(!hasBrowser)('code', () => {
  const site = sharedSite();

  test.each([
    ['a desk', {}],
    ['a phone', PHONE],
  ])('on %s, a wrapped line continues to the right of its own indentation', async (_, screen) => {
    const page = await site.open(PROOFS, screen);
    const [[shallow], [deep, ...continued], [tabbed, afterTabs]] = [
      await rowsOf(page, 'lemma shape'),
      await rowsOf(page, 'deep_fact'),
      await rowsOf(page, 'tabbed_fact'),
    ];
    const column = await page.$eval(
      '.code',
      (code) => Number.parseFloat(getComputedStyle(code).fontSize) * 0.602,
    );
    expect((deep - shallow) / column).toBeCloseTo(12, 0);
    expect((tabbed - shallow) / column).toBeCloseTo(4, 0);
    expect(continued.length).toBeGreaterThan(0);
    expect(Math.min(...continued)).toBeGreaterThan(deep + column);
    expect(afterTabs).toBeGreaterThan(tabbed + column);
    expect(
      await page.$$eval('.code', (all) => all.filter((code) => code.scrollWidth > code.clientWidth)),
    ).toEqual([]);
    expect(await sidewaysOverflow(page)).toBe(0);
  });

  test('shaping the lines changes no text, and leaves no link empty', async () => {
    const texts = async (options) => (await site.open(PROOFS, options)).locator('pre.code').allTextContents();
    const shaped = await texts({});
    expect(shaped).toEqual(await texts({ javaScriptEnabled: false }));
    expect(shaped.join('\n')).toContain(`\n${DEEP_LINE}\n`);
    expect(await (await site.open(PROOFS)).locator('.code a:empty:not(.permalink)').count()).toBe(0);
  });

  test('a formula at the end of a line stays whole, and adds no line', async () => {
    const page = await site.open(PROOFS, PHONE);
    const formulas = page.locator('.code:has-text("and_its_next") .math');
    expect(await formulas.count()).toBe(1);
    expect(await formulas.evaluate((formula) => formula.closest('.line') !== null)).toBe(true);
  });

  test('on a wide screen, code is wider than prose', async () => {
    const page = await site.open(PROOFS, WIDE);
    const [[code], [prose]] = [
      await boxes(page, '.code:has-text("deep_fact")'),
      await boxes(page, 'main > p'),
    ];
    expect(code.width).toBeGreaterThan(prose.width + 200);
    expect(code.left).toBe(prose.left);
    expect(await sidewaysOverflow(page)).toBe(0);
  });

  test('the arrow of functions is wider than a letter', async () => {
    const page = await site.open(PROOFS);
    const [arrow, letter] = await page.$eval('.code', async (code) => {
      const { font } = getComputedStyle(code);
      await document.fonts.load(font, '⇒x');
      const context = Object.assign(document.createElement('canvas').getContext('2d'), { font });
      return ['⇒', 'x'].map((text) => context.measureText(text).width);
    });
    expect(arrow).toBeGreaterThan(1.3 * letter);
  });

  test.each(['light', 'dark'])('output looks different from input in %s', async (colorScheme) => {
    const page = await site.open(PROOFS, { colorScheme });
    const look = (selector) =>
      page.$eval(selector, (code) => {
        const { backgroundColor, borderLeftWidth } = getComputedStyle(code);
        return { isTinted: backgroundColor !== 'rgba(0, 0, 0, 0)', hasRule: borderLeftWidth !== '0px' };
      });
    expect(await look('.code.theory')).toEqual({ isTinted: true, hasRule: false });
    expect(await look('.code:has-text("subgoals")')).toEqual({ isTinted: false, hasRule: true });
  });

  test.each(['light', 'dark'])('the parts of a term are told apart in %s', async (colorScheme) => {
    const page = await site.open(PROOFS, { colorScheme });
    const looks = await page.locator('.string:has-text("∀x")').evaluate((term) =>
      [':scope', '.keyword', 'var', '.constant', '.type', '.binder'].map((selector) => {
        const { color, fontWeight } = getComputedStyle(term.querySelector(selector) ?? term);
        return `${color} ${fontWeight}`;
      }),
    );
    // A free variable has the look of the term itself. Bold is left to the symbols that an author makes so.
    expect(new Set(looks).size).toBe(6);
    expect(looks[5]).toMatch(/ 400$/);
  });

  test('a selection copies as the button does', async () => {
    const page = await site.open(PROOFS, CLIPBOARD);
    expect(await copySelection(page, 'sub_x', '= x1')).toBe('sub_x⇩1 = x1');
    expect(await copySelection(page, 'Then', 'follows.')).toBe('Then y⇩2 follows.');
    await page.goto(`${site.roots.http}Guide/moves.html`);
    expect(await copySelection(page, 'lemma', 'A long one:')).toBe(`${COPIED}\n\nA long one:`);
    expect(await copySelection(page, 'uses', 'uses')).toBe('uses');
    await page.click('.code-frame:has-text("lemma one") .copy');
    await page.waitForSelector('text=Copied');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(COPIED);
  });

  test('all proofs fold and unfold at once, and the choice is kept for other pages', async () => {
    const page = await site.open(PROOFS, { from: 'http' });
    const shown = () => page.innerText('main');
    expect(await shown()).toMatch(/deep_fact.*one_liner/s);
    await page.click('role=button[name="Fold proofs"]');
    expect(await shown()).not.toMatch(/deep_fact|one_liner|trailing_fact/);
    expect(await shown()).toMatch(/lemma shape.*lemma short.*lemma straddling/s);
    expect(await violations(page)).toEqual([]);
    await page.reload();
    await page.click('.code:has-text("lemma short") .proof-switch >> nth=1');
    expect(await shown()).toMatch(/^(?!.*deep_fact).*one_liner/s);
    await page.click('role=button[name="Unfold proofs"]');
    await page.goto(`${site.roots.http}Guide/moves.html`);
    expect(await page.isVisible('.long-proof')).toBe(true);
    await page.click('role=button[name="Unfold proofs"][pressed]');
    expect(await page.isVisible('.long-proof')).toBe(false);
  });

  test('a hit within a folded proof opens it, and marks the line that the search showed', async () => {
    const page = await site.open('Guide/moves.html?highlight=step&at=step%20twenty#proving');
    expect(await page.isVisible('.long-proof')).toBe(true);
    const marks = await page.evaluate(() =>
      Array.from(CSS.highlights.get('found'), (range) => range.endContainer.data),
    );
    expect(marks[0]).toContain('twenty');
  });
});
