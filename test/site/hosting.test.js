import { expect, test } from 'vitest';
import { pageOf } from '../link/support.js';
import { theory } from '../support/build.js';

const OPENING = 'This paragraph is long enough to tell a reader what the page is about.';
const build = (options) => theory(`\nsection ‹Moves› text ‹Short.\n\n${OPENING}›`, options);
const sitemapOf = (site) => site.assets.find(({ path }) => path === 'sitemap.xml')?.content;

test('without addresses, a page has a description and nothing absolute', async () => {
  const { site } = await build();
  expect(pageOf(site, 'moves.html')).toMatchObject({
    description: OPENING,
    canonical: undefined,
    source: undefined,
  });
  expect(sitemapOf(site)).toBeUndefined();
});

test('a base address gives canonical links, a sitemap, and a 404 page that works at any depth', async () => {
  const { site } = await build({ baseUrl: 'https://example.org/a&b' });
  expect(site.pages.map(({ canonical }) => canonical)).toEqual([
    'https://example.org/a&b/',
    'https://example.org/a&b/moves.html',
  ]);
  expect(sitemapOf(site).match(/(?<=<loc>)[^<]*/g)).toEqual([
    'https://example.org/a&amp;b/',
    'https://example.org/a&amp;b/moves.html',
  ]);
  expect(site.servicePages.find(({ path }) => path === '404.html').root).toBe('/a&b/');
});

test("a source link leads to the line of the page's heading", async () => {
  const { site } = await build({ sourceUrl: 'https://example.org/blob/main' });
  expect(pageOf(site, 'moves.html').source).toEqual({
    href: 'https://example.org/blob/main/A.thy#L3',
    file: 'A.thy',
  });
});

test.each([{ baseUrl: 'example.org' }, { sourceUrl: 'javascript:x' }])('%o is an error', async (options) => {
  const { codes, site } = await build(options);
  expect(codes).toEqual(['bad-url']);
  expect(pageOf(site, 'moves.html')).toMatchObject({ canonical: undefined, source: undefined });
});
