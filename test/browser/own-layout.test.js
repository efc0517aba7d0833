import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import Eleventy from '@11ty/eleventy';
import { expect, onTestFinished, test } from 'vitest';
import { isadoc } from '../../src/hosts/eleventy/plugin.ts';
import { folderWith } from '../support/build.js';
import { PROJECT } from '../support/cli.js';
import { samples } from '../support/docs.js';
import { connectToBrowser, hasBrowser } from './support.js';

test.skipIf(!hasBrowser)(
  'the layout in the docs has search, previews and the look-up page, in its language',
  async () => {
    const [layout] = samples('docs/embedding.md', 'njk');
    const folder = folderWith({
      'site/_includes/manual.njk': layout,
      'static/CNAME': 'a',
      'static/{{ b }}.txt': '',
    });
    const options = {
      sources: [join(PROJECT, 'layouts/starter/manual')],
      layout: 'manual.njk',
      static: join(folder, 'static'),
      language: 'de',
      words: { de: { nothingFound: 'Fehlanzeige' } },
    };
    await new Eleventy(join(folder, 'site'), join(folder, 'out'), {
      configPath: false,
      quietMode: true,
      config: (config) => void config.addPlugin(isadoc, options),
    }).write();
    expect(['CNAME', '{{ b }}.txt'].map((name) => readFileSync(join(folder, 'out', name), 'utf8'))).toEqual([
      'a',
      '',
    ]);

    const browser = await connectToBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const root = `${pathToFileURL(join(folder, 'out'))}/`;
    await page.goto(`${root}introduction.html`);
    expect(await page.innerText('main')).toContain('⟹');
    await page.hover('p a.entity');
    await page.waitForSelector('#preview:has-text("states a proposition")');
    await page.fill('#search', 'simp');
    await page.waitForSelector('a.hit:has-text("Methode")');
    await page.fill('#search', 'qqqqqqqq');
    await page.waitForSelector('.search-status:has-text("Fehlanzeige")');
    await page.goto(`${root}find.html?kind=method&name=simp`);
    await page.waitForURL(`${root}reference.html#method:simp`);
  },
);
