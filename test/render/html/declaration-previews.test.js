import { expect, test } from 'vitest';
import { previewOf } from '../../link/support.js';
import { theory } from '../../support/build.js';

test('the preview of a fact offers its users only if it can have any', async () => {
  const { site } = await theory('lemma used: "P" sorry lemma unused: "Q" using used sorry');
  expect(previewOf(site, 'index.html#fact:A.used')).toContain('class="used-by"');
  expect(previewOf(site, 'index.html#fact:A.unused')).not.toContain('class="used-by"');
});
