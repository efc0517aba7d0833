import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { Browsers } from '../../../src/hosts/cli/browsers.ts';
import { folderWith } from '../../support/build.js';

/** A browser that shows `a.html`, which an edit has then changed ahead of the rest of the build. */
function afterPageAhead() {
  const folder = folderWith({ 'a.html': 'old', 'figure.svg': 'old' });
  const reload = vi.fn();
  const browsers = new Browsers(folder, reload);
  const change = (path) => writeFileSync(join(folder, path), 'new');
  browsers.noteFetch('a.html');
  change('a.html');
  browsers.notePagesAhead();
  browsers.noteFetch('a.html');
  browsers.noteFetch('figure.svg');
  return { browsers, reload, change };
}

test('an edit that is shown ahead reloads once', () => {
  const { browsers, reload } = afterPageAhead();
  browsers.noteBuild(false);
  expect(reload).toHaveBeenCalledTimes(1);
  expect(browsers.openPages).toEqual(['a.html']);
});

test('the end of the build reloads again for a file that it changed', () => {
  const { browsers, reload, change } = afterPageAhead();
  change('figure.svg');
  browsers.noteBuild(false);
  expect(reload).toHaveBeenCalledTimes(2);
});

test.each([
  [true, 2],
  [false, 1],
])('a file that was missing reloads again if it has come: %s', (hasCome, count) => {
  const { browsers } = afterPageAhead();
  browsers.noteMiss('/new.svg', () => hasCome);
  browsers.noteBuild(false);
  expect(browsers.reloads).toBe(count);
});
