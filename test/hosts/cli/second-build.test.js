import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../support/build.js';
import { contentsOf, isadoc } from '../../support/cli.js';
import { sessions } from '../../support/sessions.js';

test('a second build keeps what is unchanged, and gives the site and the report of one with --no-cache', async () => {
  const folder = folderWith(sessions({ A: 'text ‹$x$ \\unknown›', B: 'text ‹Old›' }));
  const env = { XDG_CACHE_HOME: join(folder, '.cache') };
  const kept = join(folder, '.cache/isadoc/manuals-1');
  // An entry that is written again is a new file.
  const entries = () => readdirSync(kept).map((name) => `${name} ${statSync(join(kept, name)).ino}`);
  await isadoc(folder, 'build .', env);
  const before = entries();
  writeFileSync(join(folder, 's1/T1.thy'), 'theory T1 imports Main begin text ‹New› end');
  const warm = await isadoc(folder, 'build .', env);
  // Those are the record and the files of A.
  expect(entries().filter((entry) => before.includes(entry))).toHaveLength(2);

  rmSync(join(folder, '.cache'), { recursive: true });
  const cold = await isadoc(folder, 'build . -o _cold --no-cache', env);
  expect(existsSync(kept)).toBe(false);
  expect(contentsOf(join(folder, '_site'))).toEqual(contentsOf(join(folder, '_cold')));
  expect(warm.stderr).toContain('\\unknown');
  expect(warm.stderr).toBe(cold.stderr);
});
