import { once } from 'node:events';
import { get } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { PreviewServer } from '../../../src/hosts/cli/preview-server.ts';
import { folderWith } from '../../support/build.js';

test.each([
  ['/a%20b.html?q=100%', 200],
  ['/missing.html', 404],
  [`/${'long'.repeat(500)}`, 404],
  ['//', 400],
  ['/100%.html', 400],
  ['/%00', 400],
  ['/..%2fsite-private/a.html', 400],
  ['/%2e%2e/site-private/a.html', 400],
  ['/..%5csite-private/a.html', 400],
  ['/.//part', 400],
  ['*', 400],
])('address %# gets its status, and the server goes on', async (path, status) => {
  const folder = folderWith({
    'site/a b.html': 'page',
    'site/part/index.html': '',
    'site-private/a.html': 'private',
  });
  const server = new PreviewServer(join(folder, 'site'));
  const address = new URL(await server.listen('127.0.0.1', 0));
  onTestFinished(() => server.close());
  const [response] = await once(get({ host: address.hostname, port: address.port, path }), 'response');
  expect([response.statusCode, await text(response)]).toEqual([
    status,
    expect.not.stringContaining('private'),
  ]);
  expect(await (await fetch(`${address}a b.html`)).text()).toBe('page');
});
