import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, extname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { HtmlValidate } from 'html-validate';
import { chromium } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';

const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
  (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
);
export const executablePath = process.env.ISADOC_CHROMIUM ?? onPath.find((path) => existsSync(path));

if (!executablePath && process.env.CI)
  throw new Error('CI needs Chromium: put it on PATH or set ISADOC_CHROMIUM');
if (!executablePath) console.warn('Skipping the browser tests: put Chromium on PATH or set ISADOC_CHROMIUM');

export const hasBrowser = executablePath !== undefined;

const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript', '.svg': 'image/svg+xml' };
const PREFIX = '/some/prefix/';

/** Serves a folder under a path prefix, on loopback. */
async function serve(folder) {
  const server = createServer((request, response) => {
    const path = decodeURIComponent(new URL(request.url, 'http://localhost').pathname);
    const file = join(folder, path.slice(PREFIX.length));
    if (!path.startsWith(PREFIX) || !statSync(file, { throwIfNoEntry: false })?.isFile())
      response.writeHead(404).end();
    else
      response
        .writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' })
        .end(readFileSync(file));
  });
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  return server;
}

/** Builds a site with the command line, and starts a browser and a server for it. */
export async function startSite(...args) {
  const folder = mkdtempSync(join(tmpdir(), 'isadoc-site-'));
  const cli = resolve(import.meta.dirname, '../../dist/bin/main.js');
  await promisify(execFile)(process.execPath, [cli, 'build', ...args, '-o', folder]);
  const [browser, server] = await Promise.all([chromium.launch({ executablePath }), serve(folder)]);
  const roots = {
    file: `${pathToFileURL(folder)}/`,
    http: `http://127.0.0.1:${server.address().port}${PREFIX}`,
  };
  return {
    folder,
    roots,
    /** Opens a page. The test fails if the console shows an error. */
    async open(path, { from = 'file', ...options } = {}) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
      const errors = [];
      page.on(
        'console',
        (message) => ['error', 'warning'].includes(message.type()) && errors.push(message.text()),
      );
      page.on('pageerror', (error) => errors.push(error.message));
      onTestFinished(async () => {
        await page.close();
        expect(errors).toEqual([]);
      });
      await page.goto(roots[from] + path);
      return page;
    },
    async stop() {
      await browser.close();
      server.close();
      rmSync(folder, { recursive: true });
    },
  };
}

/** Types a query and waits for all its results. */
export async function search(page, query) {
  await page.fill('#search', query);
  await page.waitForFunction(() =>
    /result|Nothing/.test(document.querySelector('.search-status').textContent),
  );
  return page.$$eval('a.hit', (hits) =>
    hits.map((hit) => ({
      title: hit.querySelector('.hit-title').textContent,
      badge: hit.querySelector('.badge').textContent,
      href: hit.href,
    })),
  );
}

/** What axe finds against WCAG 2.2 AA. */
export async function violations(page, only) {
  await page.evaluate(() => document.fonts.ready);
  if (!(await page.evaluate(() => 'axe' in window)))
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
  const runOnly = only ?? ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  // Preloading would fetch the style sheets, which file:// forbids.
  const options = { runOnly, preload: false, resultTypes: ['violations'] };
  return page.evaluate(
    async (settings) =>
      (await window.axe.run(settings)).violations.map(
        ({ id, nodes }) =>
          `${id} (${nodes.length}): ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`,
      ),
    options,
  );
}

/** How far the page scrolls sideways. */
export function sidewaysOverflow(page) {
  return page.evaluate(async () => {
    await document.fonts.ready;
    const { scrollWidth, clientWidth } = document.documentElement;
    return scrollWidth - clientWidth;
  });
}

export async function htmlFaults(file) {
  const validator = new HtmlValidate({
    extends: ['html-validate:recommended'],
    rules: {
      // HTML allows any id without spaces, and ours have colons.
      'valid-id': ['error', { relaxed: true }],
      // Widths come from the document, and KaTeX positions by style.
      'no-inline-style': 'off',
      'long-title': 'off',
      'no-trailing-whitespace': 'off',
      'attribute-empty-style': 'off',
      'prefer-native-element': ['error', { exclude: ['listbox'] }],
    },
  });
  const { results } = await validator.validateString(readFileSync(file, 'utf8'));
  return results.flatMap(({ messages }) =>
    messages.map(({ ruleId, message, selector }) => `${ruleId}: ${message} ${selector}`),
  );
}

export const PHONE = { viewport: { width: 360, height: 740 } };

/** The search's files that the page has fetched. */
export const searchFilesOf = (page) =>
  page.evaluate(() =>
    performance.getEntriesByType('resource').flatMap(({ name }) => name.split('/search/').slice(1)),
  );
