import { expect, test } from 'vitest';
import { manualFolders } from '../../src/site/folders.ts';
import { dataOf, linksIn, pageOf, sessions } from '../link/support.js';
import { buildFiles } from '../support/build.js';

const TWO = sessions({
  First: 'section ‹Moves› text ‹@{command_def go} @{method_def hop} @{tool_def map}›',
  Second: 'section ‹Uses› text ‹@{method_def hop} Say @{command go} or @{method hop} quokka.›',
});

test("mentions reach across manuals, and a manual's own definition wins", async () => {
  const { site } = await buildFiles(TWO);
  expect(linksIn(pageOf(site, 'Second/uses.html').content).slice(1)).toEqual([
    'go → ../First/moves.html#command:go',
    'hop → #method:hop',
  ]);
});

test('the home page lists the manuals, and joint indexes their entities', async () => {
  const { site } = await buildFiles(TWO);
  expect(linksIn(pageOf(site, 'index.html').content)).toEqual([
    'First → First/index.html',
    'Second → Second/index.html',
  ]);
  const names = (path) => linksIn(pageOf(site, path).content).filter((link) => /^[a-z]/.test(link));
  expect(names('index-methods.html')).toEqual([
    'hop → First/moves.html#method:hop',
    'hop → Second/uses.html#method:hop',
  ]);
  expect(names('index-general.html')).toEqual(['map → First/moves.html#tool:map']);
});

test('the catalog says which manuals have a word or a name', async () => {
  const { site } = await buildFiles(TWO);
  const catalog = new Map(dataOf(site, 'assets/search/catalog-0.js'));
  expect(['quokka', '=go', '=hop'].map((key) => catalog.get(key))).toEqual([[1], [0], [0, 1]]);
});

test('xref.json lists pages and targets from the root', async () => {
  const { site } = await buildFiles(TWO);
  const { version, manuals } = JSON.parse(site.assets.find(({ path }) => path === 'xref.json').content);
  expect(version).toBe(1);
  expect(manuals[0].pages).toEqual(['First/index.html', 'First/moves.html']);
  expect(manuals[0].targets).toContainEqual({
    kind: 'command',
    name: 'go',
    href: 'First/moves.html#command:go',
  });
});

test("folders differ on any disk, stay in the site, and leave room for the site's files", () => {
  expect(manualFolders(['Doc'])).toEqual(['']);
  expect(manualFolders(['Doc', 'doc', 'Assets', '..', 'a/b', 'index.html'])).toEqual([
    'Doc/',
    'doc--2/',
    'Assets--2/',
    '--/',
    'a-b/',
    'index-html/',
  ]);
});
