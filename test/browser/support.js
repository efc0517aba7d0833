import { mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, inject, onTestFinished } from 'vitest';
import { buildInto, executablePath } from './programs.js';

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

/** A connection to the browser that `setup.js` has started. Closing it closes only its own pages. */
export const connectToBrowser = () => chromium.connect(inject('browserAddress'));

/** The site in a folder, for the tests of one `describe`: its `folder`, its `roots` and a way to `open` its pages. */
function siteIn(prepareFolder) {
  let browser;
  let server;
  const site = {
    /** The test fails if the console shows an error. */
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
      await page.goto(site.roots[from] + path);
      return page;
    },
  };
  beforeAll(async () => {
    site.folder = await prepareFolder();
    [browser, server] = await Promise.all([connectToBrowser(), serve(site.folder)]);
    site.roots = {
      file: `${pathToFileURL(site.folder)}/`,
      http: `http://127.0.0.1:${server.address().port}${PREFIX}`,
    };
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });
  return site;
}

/** The site of `manuals.js`. Add to that, rather than build another. */
export const sharedSite = () => siteIn(() => inject('sharedSite'));

/** A site that the command line builds from the arguments that this function gives. */
export function ownSite(prepareArguments) {
  let folder;
  afterAll(() => folder && rmSync(folder, { recursive: true }));
  return siteIn(async () => {
    folder = mkdtempSync(join(tmpdir(), 'isadoc-site-'));
    await buildInto(folder, ...prepareArguments());
    return folder;
  });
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
  const { HtmlValidate } = await import('html-validate');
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

export const boxes = (page, selector) =>
  page.$$eval(selector, (all) => all.map((node) => node.getBoundingClientRect().toJSON()));

export const WIDE = { viewport: { width: 1920, height: 1080 } };
export const PHONE = { viewport: { width: 360, height: 740 } };

/** The search's files that the page has fetched. */
export const searchFilesOf = (page) =>
  page.evaluate(() =>
    performance.getEntriesByType('resource').flatMap(({ name }) => name.split('/search/').slice(1)),
  );
