import { join } from 'node:path';
import Eleventy, { HtmlBasePlugin } from '@11ty/eleventy';
import { expect, test } from 'vitest';
import { isadoc } from '../../../src/hosts/eleventy/plugin.ts';
import { folderWith } from '../../support/build.js';

test('the 404 page has the path prefix once', async () => {
  const folder = folderWith({ 'doc/a.md': 'a', 'site/.keep': '' });
  const baseUrl = 'https://example.org/pre/manual/';
  const eleventy = new Eleventy(join(folder, 'site'), join(folder, 'out'), {
    configPath: false,
    quietMode: true,
    pathPrefix: '/pre/',
    config(config) {
      config.addPlugin(HtmlBasePlugin);
      config.addPlugin(isadoc, {
        sources: [join(folder, 'doc')],
        folder: 'manual',
        notFoundPage: true,
        baseUrl,
      });
    },
  });
  const { content } = (await eleventy.toJSON()).find(({ url }) => url === '/manual/404.html');
  expect(content).toContain(`href="${baseUrl}assets/isadoc.css"`);
});

test("releases need no sources beside their own, and a site's own layout gets the switch", async () => {
  const folder = folderWith({
    'new/a.md': 'a',
    'old/a.md': 'b',
    'site/_includes/own.njk': '{{ isadocPage.head | safe }} newest: {{ isadoc.releases[0].name }}',
  });
  const releases = ['new', 'old'].map((name) => ({ name, sources: [join(folder, name)] }));
  const eleventy = new Eleventy(join(folder, 'site'), join(folder, 'out'), {
    configPath: false,
    quietMode: true,
    config(config) {
      config.addPlugin(isadoc, { releases, folder: 'manual', layout: 'own.njk' });
    },
  });
  const files = await eleventy.toJSON();
  const contentAt = (address) => String(files.find(({ url }) => url === address).content);
  expect(contentAt('/manual/old/')).toMatch(
    /<template id="isadoc-releases">.*"..\/new\/index.html".*newest: new/s,
  );
  expect(contentAt('/manual/')).toContain('url=new/index.html');
});
