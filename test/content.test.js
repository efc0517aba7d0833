import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { buildSite } from '../src/site/build.ts';

test('the guide in content/ builds without a diagnostic, and has its indexes', async () => {
  const { diagnostics, pages } = await buildSite({ sources: [resolve(import.meta.dirname, '../content')] });
  expect(diagnostics).toEqual([]);
  expect(pages.map(({ path }) => path)).toEqual(
    expect.arrayContaining(['index-commands.html', 'index-methods.html', 'index-attributes.html']),
  );
});
