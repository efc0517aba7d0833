import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allowsReuse } from '../../../src/site/reuse/manual-cache.ts';
import { EDITS, Project } from './project.js';

/** Builds with the cache, holds the result against that of a build without it, and names what was built again. */
async function rebuilt(project) {
  const warm = await project.build({ reuses: true });
  expect(warm.result).toEqual((await project.build({ reuses: false })).result);
  return warm.built;
}

test('a second build reuses every manual, and reports their faults again', async () => {
  const project = new Project();
  const first = await project.build({ reuses: true });
  const second = await project.build({ reuses: true });
  expect([first.built, second.built]).toEqual(['Base Paper User', '']);
  expect(second.result).toEqual(first.result);
  expect(second.result.outcome.diagnostics.map(({ message }) => message).join()).toContain('\\unknown');
  expect(second.result.files).toHaveProperty(['assets/katex/katex.css']);
});

test.each(Object.entries(EDITS))('a change of %s builds again: %s', async (edit, manuals) => {
  const project = new Project();
  await project.build({ reuses: true });
  project.toggle(edit);
  expect(await rebuilt(project)).toBe(manuals);
});

test('after any sequence of edits, the site is that of a cold build', async () => {
  const step = fc.subarray(Object.keys(EDITS), { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 6, maxLength: 6 }), async (steps) => {
      const project = new Project();
      await project.build({ reuses: true });
      for (const edits of steps) {
        for (const edit of edits) project.toggle(edit);
        await rebuilt(project);
      }
    }),
    { seed: 1, numRuns: 4 },
  );
});

test('an entry that is damaged, lost or replaced costs only time', async () => {
  const project = new Project();
  const { result } = await project.build({ reuses: true });
  const folder = join(project.cache, 'manuals-1');
  const harms = [
    (path) => writeFileSync(path, readFileSync(path).subarray(0, -1)),
    (path) => rmSync(path),
    (path) => writeFileSync(path, readFileSync(path).fill('x', 66, 68)),
  ];
  for (const [index, name] of readdirSync(folder).entries()) {
    harms[index % harms.length](join(folder, name));
    const again = await project.build({ reuses: true });
    expect(again.built).not.toBe('');
    expect(again.result).toEqual(result);
  }
  expect((await project.build({ reuses: true })).built).toBe('');
});

test('a cache that cannot be written costs only time', async () => {
  const project = new Project();
  writeFileSync(project.cache, 'a file in the way');
  await project.build({ reuses: true });
  expect(await rebuilt(project)).toBe('Base Paper User');
});

test.each([
  [{}, true],
  [{ antiquotations: {}, rehypePlugins: [] }, true],
  [{ cache: false }, false],
  [{ antiquotations: { now: () => '' } }, false],
  [{ rehypePlugins: [() => {}] }, false],
  [{ releases: [{ name: '1' }] }, false],
])('with %o, reuse is %s', (options, isAllowed) => {
  expect(allowsReuse({ sources: [], ...options })).toBe(isAllowed);
});
