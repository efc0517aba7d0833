import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseInvocation } from '../../../src/hosts/cli/arguments.ts';
import { readSettings } from '../../../src/hosts/cli/settings.ts';
import { releaseBuilds } from '../../../src/site/releases/options.ts';
import { watchedPaths } from '../../../src/site/watched-paths.ts';
import { entry, session } from '../../site/releases/support.js';
import { below, folderWith } from '../../support/build.js';
import { CLI, PROJECT, run } from '../../support/cli.js';

async function siteOptions(config, args = '') {
  const folder = folderWith({
    'c.json': JSON.stringify(config),
    ...below('a', session('')),
    ...below('b', session('')),
  });
  const invocation = parseInvocation('build', [
    '--config',
    join(folder, 'c.json'),
    ...args.split(' ').filter(Boolean),
  ]);
  return { folder, ...(await readSettings(invocation)) };
}

const CONFIG = {
  sources: ['a'],
  title: 'All',
  releases: [{ name: '2' }, { name: '1', sources: ['b'], title: 'Old' }],
};

test("a release has the site's options, then its own, then those of the command line", async () => {
  const titles = async (args) =>
    releaseBuilds((await siteOptions(CONFIG, args)).site).map(({ title }) => title);
  expect(await titles()).toEqual(['All', 'Old']);
  expect(await titles('--title T')).toEqual(['T', 'T']);
  expect(await titles('--release 1=x')).toEqual(['Old']);
  expect(await titles('x')).toEqual([]);
  const { site, folder } = await siteOptions(CONFIG);
  expect(watchedPaths(site)).toEqual(expect.arrayContaining([join(folder, 'a'), join(folder, 'b')]));
});

test.each([
  [{}, '--release 2024', '--release needs a name and a path'],
  [{}, '--release ../up=a', 'should be a name for a folder'],
  [{}, '--release v=a --release V=b', 'Two releases have the name V'],
  [{}, '--release 1=a b', 'b belongs to no release'],
  [{ releases: [{ name: '1' }] }, '', 'c.json:1:14: error: The release 1 has no sources'],
  [{ releases: [{ name: '1', sources: ['gone'] }] }, '', 'c.json:1:37: error: There is no file or folder'],
  [{ releases: [{ name: '1', titel: 'x' }] }, '', 'There is no option releases[0].titel'],
])('%j with "%s" is refused', async (config, args, message) => {
  await expect(siteOptions(config, args)).rejects.toThrow(message);
});

test("the recipe for git tags works, and so do a release's own functions", { timeout: 120_000 }, async () => {
  const [, recipe] = /## Releases from git tags.*?```sh\n(.*?)```/s.exec(
    readFileSync(join(PROJECT, 'docs/publishing.md'), 'utf8'),
  );
  const folder = folderWith({
    ...below('manual', session(entry('go', { says: 'is @{age}.' }))),
    'isadoc.config.mjs': `export default {
      antiquotations: { age: () => 'new' },
      releases: [{ name: 'v1.9', antiquotations: { age: () => 'old' } }],
    };`,
  });
  const script = `git init -q; git add -A; git -c user.name=test -c user.email=test@example.org commit -qm one
    git tag v1.9; git tag v1.10
    ${recipe.replace('npx --no isadoc', `"${process.execPath}" "${CLI}"`)}`;
  const { stdout, stderr } = await run('bash', ['-ec', script], { cwd: folder });
  expect(stdout + stderr).toMatch(/2 manuals in 2 releases.*0 errors/);
  expect(readFileSync(join(folder, '_site/v1.10/changes/command.go.html'), 'utf8')).toContain(
    '<del>old</del><ins>new</ins>',
  );
});
