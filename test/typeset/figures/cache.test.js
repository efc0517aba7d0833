import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cached } from '../../../src/typeset/figures/cache.ts';
import { folderWith } from '../../support/build.js';

test('a damaged cache entry is made again', async () => {
  const folder = folderWith({});
  await cached(folder, ['key'], async () => 1);
  const paths = readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  writeFileSync(
    paths.find((path) => statSync(path).isFile()),
    'digest\n7',
  );
  expect(await cached(folder, ['key'], async () => 2)).toBe(2);
});
