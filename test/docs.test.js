import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildSite } from '../src/site/build.ts';
import { loadConfig } from '../src/site/config/load.ts';
import { folderWith } from './support/build.js';
import { samples } from './support/docs.js';

// The samples that a new author copies first. Those that need the installed package are in package/.

async function buildWith(config, files) {
  const path = join(folderWith({ ...files, 'isadoc.config.mjs': config }), 'isadoc.config.mjs');
  return buildSite(await loadConfig(path));
}

test('the entry on the first page is whole', async () => {
  const page = 'docs/getting-started.md';
  const { diagnostics, pages } = await buildWith(samples(page, 'js')[0], {
    ROOT: 'session Tally = HOL + theories Tally Reference',
    'Tally.thy': 'theory Tally imports Main begin method_setup tally = ‹x› end',
    'Reference.thy': samples(page, 'isabelle')[0],
  });
  expect(diagnostics).toEqual([]);
  expect(pages.find(({ path }) => path === 'counting.html').content).toMatch(
    /id="method:tally".*data-rail.*id="about:method:tally"/s,
  );
});

test('the configurations and the entry on the further pages give no warning', async () => {
  const entry = [...samples('docs/entries.md', 'latex'), ...samples('docs/entries.md', 'isabelle')].join(
    '\n',
  );
  const files = {
    'manual/A.thy': `theory A imports Main begin section ‹Reference› text ‹${entry}› end`,
    'logo.svg': '',
    'static/tally.pdf': '',
  };
  const sites = await Promise.all(samples('docs/look.md', 'js').map((config) => buildWith(config, files)));
  expect(sites.map(({ diagnostics }) => diagnostics)).toEqual([[], []]);
});
