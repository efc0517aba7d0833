import { expect, test } from 'vitest';
import { RenamedPages } from '../../../src/hosts/cli/renamed-pages.ts';

// Each letter is a page, and each word a build.
test.each([
  ['abc axc', 'x'],
  ['abc axc ayc', 'y'],
  ['abcd axyd', 'x'],
  ['acbd axyd', 'y'],
  ['abc ac', undefined],
  ['abc acx', undefined],
  ['abc axc ac', undefined],
])('after the builds %s, b is followed by %s', (builds, successor) => {
  const renamed = new RenamedPages();
  for (const pages of builds.split(' ')) renamed.noteBuild([...pages]);
  expect(renamed.successorOf('b')).toBe(successor);
});
