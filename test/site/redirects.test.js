import { expect, test } from 'vitest';
import { redirectAssets } from '../../src/site/redirects.ts';

test.each([
  ['old.html', 'new.html', 'old.html', 'new.html'],
  ['A/old.html', 'B/new page.html#label:x', 'A/old.html', '../B/new%20page.html#label:x'],
  ['A/', 'B/', 'A/index.html', '../B/index.html'],
  ['old.html', 'https://example.org/?a="b"', 'old.html', 'https://example.org/?a=&quot;b&quot;'],
])('%s leads to %s, with or without scripts', (from, to, path, href) => {
  const [asset] = redirectAssets([{ from, to }]);
  expect(asset.path).toBe(path);
  expect(asset.content).toContain(`<link rel="canonical" href="${href}">`);
  expect(asset.content).toContain(`<meta http-equiv="refresh" content="0; url=${href}">`);
});
