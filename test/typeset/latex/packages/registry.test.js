import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PACKAGES } from '../../../../src/typeset/latex/packages/registry.ts';
import { latex } from '../../../support/build.js';
import { textUsing } from './support.js';

test('each package that the manual lists is known', () => {
  const manual = readFileSync(new URL('../../../../docs/latex.md', import.meta.url), 'utf8');
  const rows = manual.split('## Packages')[1].split('\n## ')[0].split('\n');
  const listed = rows.flatMap((row) =>
    Array.from(row.split('|')[2]?.matchAll(/`([\w-]+)`/g) ?? [], ([, name]) => name),
  );
  expect(listed).toContain('natbib');
  expect(listed.filter((name) => !PACKAGES.has(name))).toEqual([]);
});

test('all packages load together, and all but the watermarks print nothing', async () => {
  const quiet = [...PACKAGES.keys()].filter((name) => !name.startsWith('draft'));
  const { text, codes } = await latex('a', { preamble: `\\usepackage{${quiet}}` });
  expect([text, codes]).toEqual(['a', []]);
});

test.each([
  ['todonotes', '\\tikzset{a/.style={red}}a', 'a'],
  ['csquotes', '\\newtoggle{t}\\iftoggle{t}{y}{n}', 'n'],
  ['algorithm2e', '\\def\\a{a\\xspace}\\a b', 'a b'],
])('%s brings the packages that it loads in LaTeX', async (name, body, expected) => {
  expect(await textUsing(name, body)).toBe(expected);
});
