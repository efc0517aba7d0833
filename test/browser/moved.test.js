import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { hasBrowser, ownSite } from './support.js';

const FILES = {
  ROOT: 'session Base = HOL + session Tides = Base + theories Moon Sea',
  'Moon.thy': 'theory Moon imports Main begin end',
  'Sea.thy': 'theory Sea imports Moon begin text ‹\\label{shore}The shore.› end',
};

describe.skipIf(!hasBrowser)('an address whose page and anchor have both moved', () => {
  let folder;
  const site = ownSite(() => {
    folder = mkdtempSync(join(tmpdir(), 'isadoc-test-'));
    for (const [name, content] of Object.entries(FILES)) writeFileSync(join(folder, name), content);
    return [folder];
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each(['file', 'http'])('leads to the new place, from %s', async (from) => {
    const page = await site.open('Tides/index.html#label:shore', { from });
    await page.waitForURL(`${site.roots[from]}sea.html#label:shore`);
    expect(await page.textContent('main')).toContain('The shore.');
  });

  test('shows a link there without scripts, and no other', async () => {
    const page = await site.open('index.html#label:shore', { javaScriptEnabled: false });
    expect(await page.locator('.moved a:visible').allTextContents()).toEqual(['→ Sea']);
  });
});
