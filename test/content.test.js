import { expect, test } from 'vitest';
import guide from '../guide.config.mjs';
import { buildSite } from '../src/site/build.ts';

test('the guide in content/ builds without a diagnostic, and has its indexes', async () => {
  const { diagnostics, pages } = await buildSite(guide);
  expect(diagnostics).toEqual([]);
  expect(pages[0].content).toContain('href="Entry.thy"');
  expect(pages.map(({ path }) => path)).toEqual(
    expect.arrayContaining(['index-commands.html', 'index-methods.html', 'index-attributes.html']),
  );
});
