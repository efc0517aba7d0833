import { join } from 'node:path';
import rehypeStringify from 'rehype-stringify';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { isadocParse } from '../../../src/index.ts';
import { folderWith, textOf } from '../../support/build.js';

const processor = (options) => unified().use(isadocParse, options).use(rehypeStringify);
const theory = (body) => `theory A imports Main begin\n${body}\nend`;

test('a theory becomes HTML, with formulas and footnotes as real elements', () => {
  const html = String(
    processor({ tags: '-theory' }).processSync(theory('section ‹S› text ‹$x$⁋‹note›› term y')),
  );
  expect(textOf(html)).toBe('1 S x1 term y 1 note');
  expect(html).toContain('<math');
});

test('diagnostics become messages', () => {
  const { messages } = processor().processSync(theory('text ‹\\ref{x}›'));
  expect(messages).toMatchObject([{ ruleId: 'undefined-label', source: 'isadoc', line: 2, fatal: false }]);
});

test('a file with a path may show figures from its folder; one without may read nothing', async () => {
  const folder = folderWith({ 'a.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>' });
  const value = theory(`text ‹\\includegraphics{${join(folder, 'a')}}›`);
  const file = await processor().process({ path: join(folder, 'A.thy'), value });
  expect(String(file)).toContain(`src="${file.data.isadocAssets[0].path}"`);
  expect((await processor().process(value)).messages).toMatchObject([{ ruleId: 'outside-sources' }]);
});

test('a misspelt option is named', () => {
  expect(() => processor({ tag: '' }).freeze()).toThrow('Did you mean tags?');
});

test("a file's path starts from its own working folder", async () => {
  const cwd = folderWith({ 'part.tex': 'Included' });
  const file = await processor().process({ cwd, path: 'A.thy', value: theory('text ‹\\input{part}›') });
  expect(String(file)).toContain('Included');
});
