import { readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CacheFolder, digestOf } from '../../src/base/cache-folder.ts';
import { folderWith } from '../support/build.js';

test.each([
  { bytes: 2500, entries: 10 },
  { bytes: 1e6, entries: 2 },
])('within %o, the entries that were used last stay, and so do foreign files', (bounds) => {
  const cache = folderWith({ 'part/notes.txt': 'x'.repeat(5000) });
  const folder = new CacheFolder(cache, 'part', bounds);
  const keys = ['a', 'b', 'c'].map((name) => digestOf(name));
  for (const [age, key] of keys.entries()) {
    folder.write(key, Buffer.alloc(1000));
    utimesSync(join(cache, 'part', key), age, age);
  }
  expect(folder.read(keys[0])).toEqual(Buffer.alloc(1000));
  folder.trim();
  expect(readdirSync(join(cache, 'part')).sort()).toEqual([keys[0], keys[2], 'notes.txt'].sort());
});
