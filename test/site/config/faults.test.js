import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readSettings } from '../../../src/hosts/cli/settings.ts';
import { UsageError } from '../../../src/site/config/options.ts';
import { folderWith } from '../../support/build.js';

const config = (line) => `// baseUrl: logo:\nexport default {\n  sources: ['doc'],\n  ${line}\n};`;

test.each([
  ['c.mjs', config("baseUrl: 'example.org',"), ':4:3: error: The option baseUrl should be an http'],
  ['c.mjs', config("theme: {\n acent: 'red' },"), ':5:2: error: There is no option theme.acent'],
  ['c.mjs', config("footer: ['a',\n{ text: 'b' }],"), ':5:1: error: The option footer[1].href is missing'],
  [
    'c.mjs',
    config("headerLinks: [{ text: 'a', href: 'javascript:x' }],"),
    ':4:30: error: The option headerLinks[0].href',
  ],
  [
    'c.mjs',
    config("redirects: { '../a.html': 'b.html' },"),
    ':4:16: error: In the option redirects, ../a.html should',
  ],
  ['c.mjs', config("words: { de: { serch: 'x' } },"), 'Did you mean search?'],
  ['c.mjs', config("language: 'German',"), ':4:3: error: The option language should be a language tag'],
  ['c.mjs', config('logo: 7,'), 'should be an object, in { }, or a string'],
  ['c.mjs', config("logo: 'logo.svg',"), ':4:3: error: There is no file'],
  ['c.mjs', config("static: '.',"), ':4:3: error: The static folder and the output folder'],
  [
    'c.mjs',
    "const c = {\n sources: ['Doc'] };\nexport default c;",
    /:2:12: error: There is no file or folder .*letter case/,
  ],
  ['c.mjs', config("title: 'a'\n  tags: 'b'"), ':5:3: error: '],
  ['c.mjs', config('title: nowhere,'), /:4:\d+: error: nowhere is not defined/],
  ['c.mjs', 'export const a = 1;', 'should end with export default'],
  ['c.json', '{\n"sources": ["doc"],\n"split": "page"}', ':3:1: error: The option split'],
  ['c.json', '{\n"sources": ["doc",\n]}', ':3:1: error: '],
  ['c.json', '{\n"sources": ["doc"]\n"title": "a"}', ':3:1: error: '],
])('a fault in %s has its line: %j', async (name, text, message) => {
  const flags = { config: join(folderWith({ [name]: text, 'doc/a.md': '' }), name) };
  const failure = await readSettings({ operands: [], flags }).catch((error) => error);
  expect(failure).toBeInstanceOf(UsageError);
  expect(failure.message).toMatch(message);
});
