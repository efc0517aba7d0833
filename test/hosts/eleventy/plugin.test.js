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
