import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  boxes,
  hasBrowser,
  htmlFaults,
  PHONE,
  sharedSite,
  sidewaysOverflow,
  violations,
  WIDE,
} from './support.js';

const PROOFS = 'Library/proofs.html';
const THEORIES = 'Chain/index-theories.html';

describe.skipIf(!hasBrowser)("finding one's way", () => {
  const site = sharedSite();

  test('a card names its manual if that is another, and leads on to the other places of its name', async () => {
    const page = await site.open('Aside/index.html');
    await page.hover('main a.entity');
    expect(await page.textContent('#preview .preview-others')).toBe('Also inGuide, §1.1');
    expect(await page.locator('.preview-manual').count()).toBe(0);
    expect(await violations(page)).toEqual([]);
    await page.click('.preview-others a');
    await page.waitForURL(/Guide\/moves.html#command:stay$/);
    await page.goto(`${site.roots.file}Other0/use.html`);
    await page.hover('main a.entity');
    expect(await page.textContent('#preview .preview-manual')).toBe('Guide');
  });

  test('a citation of a manual shows its entry in the bibliography, and leads to the manual', async () => {
    const page = await site.open('Aside/index.html');
    await page.hover('a.citation');
    expect(await page.textContent('#preview:visible')).toContain('On Going.');
    await page.click('a.citation');
    await page.waitForURL(/Guide\/index.html$/);
  });

  test.each([
    ['stay', 'Guide/moves.html#command:stay'],
    ['depth_def', `${PROOFS}#const:T19.depth`],
    ['T19.colours', `${PROOFS}#fact:T19.colours`],
    ['tree.induct', `${PROOFS}#type:T19.tree`],
  ])('the look-up address for %s leads to %s', async (name, href) => {
    const page = await site.open('index.html');
    await page.goto(`${site.roots.file}find.html?name=${name}`, { waitUntil: 'commit' });
    await page.waitForURL(site.roots.file + href);
  });

  test('on a wide screen the outline stands beside the code, and follows the scroll', async () => {
    const page = await site.open(PROOFS, WIDE);
    await page.waitForSelector('.outline li');
    expect((await page.locator('.outline li').allTextContents()).slice(2, 7)).toEqual([
      'straddling lemma',
      '1.1 Trees',
      'tree datatype',
      'depth definition',
      'root consts',
    ]);
    const [[outline], [code]] = [await boxes(page, '.outline'), await boxes(page, '.wide')];
    expect(outline.left).toBeGreaterThan(code.right);
    await page.click('.outline a:has-text("fact_1")');
    await page.waitForSelector('.outline [aria-current]:has-text("fact_1")');
  });

  test('on a phone the outline opens, is filtered, and closes at the chosen declaration', async () => {
    const page = await site.open(PROOFS, PHONE);
    await page.click('role=button[name="Outline"]');
    await page.fill('.outline input', 'DEFIN');
    expect(await page.locator('.outline li:visible').allTextContents()).toEqual(['depth definition']);
    await page.click('.outline li:visible a');
    expect([await page.isVisible('.outline'), page.url()]).toEqual([
      false,
      `${site.roots.file}${PROOFS}#const:T19.depth`,
    ]);
  });

  test('the graph of imports leads to a theory', async () => {
    const page = await site.open('Chain/index.html');
    await page.click('#contents a:has-text("Theories")');
    await page.click('.import-graph a:has-text("Second")');
    await page.waitForURL(/#label:theory:Second$/);
  });

  test.each([
    ['index.html', PHONE],
    [THEORIES, PHONE],
    [PROOFS, PHONE],
    [PROOFS, WIDE],
  ])('axe finds nothing on %s in either theme, and it fits %j', async (path, screen) => {
    const page = await site.open(path, screen);
    expect(await sidewaysOverflow(page)).toBe(0);
    expect(await violations(page)).toEqual([]);
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await violations(page, ['color-contrast', 'link-in-text-block'])).toEqual([]);
  });

  test.each([THEORIES, PROOFS, 'Aside/index.html'])('%s is valid HTML', async (path) => {
    expect(await htmlFaults(join(site.folder, path))).toEqual([]);
  });
});
