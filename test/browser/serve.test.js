import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith } from '../support/build.js';
import { CLI, contentsOf, isadoc } from '../support/cli.js';
import { connectToBrowser, hasBrowser } from './support.js';

const PATIENCE = { timeout: 60_000 };

async function serve(folder, ...args) {
  const server = spawn(process.execPath, [CLI, 'serve', ...args], {
    cwd: folder,
    env: { ...process.env, SOURCE_DATE_EPOCH: '0' },
  });
  const exit = once(server, 'exit');
  onTestFinished(() => server.kill() && exit);
  let output = '';
  for (const stream of [server.stdout, server.stderr])
    stream.on('data', (chunk) => {
      output += chunk;
    });
  await expect.poll(() => output, PATIENCE).toMatch(/Serving at|Cannot listen/);
  return { server, exit, output: () => output, address: /http:\S+/.exec(output)?.[0] };
}

test.skipIf(!hasBrowser)('the preview follows an edit, a break and its repair', async () => {
  const folder = folderWith({});
  await isadoc(folder, 'init');
  const { server, exit, address, output } = await serve(folder, '--port', '0');
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:/);
  const browser = await connectToBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const connected = page.waitForEvent('websocket').then((socket) => socket.waitForEvent('framereceived'));
  await page.goto(`${address}introduction.html`);
  await connected;

  const theory = join(folder, 'manual/Introduction.thy');
  const original = readFileSync(theory, 'utf8');
  /** Saves as editors do, by replacing the file. */
  const save = (text) => () => {
    writeFileSync(join(folder, 'manual/.draft'), text);
    renameSync(join(folder, 'manual/.draft'), theory);
  };
  /** Waits until the page has reloaded itself, listens again, and has this text. */
  const shows = async (change, pattern) => {
    const reconnected = page
      .waitForEvent('websocket', PATIENCE)
      .then((socket) => socket.waitForEvent('framereceived'));
    change();
    await reconnected;
    await expect.poll(() => page.innerText('body').catch(() => ''), PATIENCE).toMatch(pattern);
  };

  await shows(save(original.replace('Text is', 'Edited text is')), /Edited text is/);
  await shows(
    save(original.replace('Text is', '\\<open>Text is')),
    /Introduction.thy:\d+:\d+: error: This cartouche is never closed/,
  );
  expect(output()).toContain('[unclosed-cartouche]');
  await shows(
    save(original.replace('Text is', 'Repaired text is')),
    /^(?!.*never closed).*Repaired text is/s,
  );
  await shows(
    save(original.replace('<open>Introduction', '<open>Überblick π').replace('Text is', 'Repaired')),
    /Überblick/,
  );
  expect(page.url()).toBe(`${address}uberblick-%CF%80.html`);
  await shows(() => writeFileSync(join(folder, 'manual/extra.md'), '# Extra'), /Extra/);
  await shows(() => rmSync(join(folder, 'manual/extra.md')), /^(?!.*Extra).*Repaired/s);

  expect((await fetch(`${address}extra.html`)).status).toBe(404);
  await isadoc(folder, 'build', { SOURCE_DATE_EPOCH: '0' });
  for (const [path, content] of Object.entries(contentsOf(join(folder, '_site')))) {
    if (path.startsWith('.')) continue;
    const served = Buffer.from(await (await fetch(address + path)).arrayBuffer()).toString('latin1');
    expect(
      served.replace(/<script (type="module" integrity|id="isadoc-reloads").*?<\/script>/gs, ''),
      path,
    ).toBe(content);
  }
  server.kill('SIGINT');
  expect(await exit).toEqual([0, null]);
});

test.skipIf(!hasBrowser)('a page that hears no reload catches up', async () => {
  const folder = folderWith({ 'doc/a.md': 'first' });
  const { address } = await serve(folder, 'doc', '--port', '0');
  const browser = await connectToBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.route('**/reload-client.js', (route) => route.abort());
  await page.goto(`${address}a.html`);
  writeFileSync(join(folder, 'doc/a.md'), 'second');
  await expect.poll(() => page.innerText('main').catch(() => ''), PATIENCE).toContain('second');
});

test('the preview has what the 404 page asks for, and a source in a new folder', async () => {
  const folder = folderWith({ 'doc/a.md': 'a' });
  const flags = ['--port', '0', '--base-url', 'https://example.org/m/'];
  const { address } = await serve(folder, 'doc', 'later/more', ...flags);
  const status = async (path) => (await fetch(address + path)).status;
  expect(await status('m/assets/isadoc.css')).toBe(200);
  mkdirSync(join(folder, 'later/more'), { recursive: true });
  writeFileSync(join(folder, 'later/more/b.md'), 'b');
  await expect.poll(() => status('more/b.html'), PATIENCE).toBe(200);
});

test('a port that is taken is a clear error', async () => {
  const rival = createServer().listen(0, '127.0.0.1');
  await once(rival, 'listening');
  onTestFinished(() => rival.close());
  const { exit, output } = await serve(
    folderWith({ 'doc/a.md': 'a' }),
    'doc',
    '--port',
    String(rival.address().port),
  );
  expect([await exit, output()]).toEqual([[2, null], expect.stringContaining('--port')]);
});
