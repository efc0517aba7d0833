import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { limits } from '../../src/base/source/limits.ts';
import { buildFiles, folderWith, latex, prose, theory } from '../support/build.js';
import { MANUAL, siteAt } from './manual.js';

const r = String.raw;
const MANY = 100_000;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test.each([
  ['A.thy', limits.theoryBytes],
  ['notes.md', limits.markdownBytes],
  ['document/root.bib', limits.fileBytes],
])('%s is not read beyond %i bytes, and the rest is built', async (name, bytes) => {
  const folder = folderWith(MANUAL);
  truncateSync(join(folder, name), bytes + 1);
  const { codes, site } = await siteAt(folder);
  expect(codes).toContain('limit-file-size');
  expect(site.pages[0].content).toContain('as is');
});

test.each([
  ['open cartouches', 'unclosed-cartouche', () => theory('‹'.repeat(MANY))],
  ['open comments', 'unclosed-comment', () => theory('(* '.repeat(MANY))],
  ['open braces', 'limit-nesting', () => prose('{'.repeat(MANY))],
  ['nested cartouches', 'limit-nesting', () => prose('∗‹'.repeat(1000) + '›'.repeat(1000))],
  ['nested lists', 'limit-nesting', () => prose(times(300, (depth) => `${' '.repeat(depth)}▪ a`).join('\n'))],
  ['nested rails', 'bad-rail', () => prose(r`\<^rail>‹a: ${'('.repeat(MANY)}›`)],
  ['open antiquotations', 'unclosed-antiquotation', () => prose('@{'.repeat(20_000))],
  ['open verbatim blocks', 'unclosed-environment', () => latex(r`\begin{verbatim}`.repeat(20_000))],
  ['nested quotations', 'limit-nesting', () => buildFiles({ 'a.md': '>'.repeat(MANY) })],
  ['nested items', 'limit-nesting', () => buildFiles({ 'a.md': `${'- '.repeat(20_000)}a` })],
  ['open links', 'limit-markdown', () => buildFiles({ 'a.md': '[a]('.repeat(20_000) })],
])('very many %s are a located %s', async (_, code, build) => {
  const { diagnostics, site } = await build();
  expect(diagnostics).toContainEqual(
    expect.objectContaining({ severity: 'error', code, file: expect.stringMatching(/\.(thy|tex|md)$/) }),
  );
  expect(site.pages.length).toBeGreaterThan(0);
});

test('Markdown keeps the marks that are past the limit, and counts them for each paragraph or item', async () => {
  const over = await buildFiles({
    'a.md': `# T\n\n${'*a* '.repeat(limits.markdownMarks / 2)}*b* \`c_d\` @{term e}\n\n*f*`,
  });
  expect([over.codes, over.text.slice(-15)]).toEqual([['limit-markdown'], 'a a *b* c_d e f']);
  const code = `~~~\n${'a_b[*]\n'.repeat(2000)}~~~\n`;
  expect((await buildFiles({ 'a.md': code + '- *a* [b]\n'.repeat(1500) })).codes).toEqual([]);
});

test('files that read one another too deep are a located error', async () => {
  const files = times(limits.inputDepth + 1, (index) => [`f${index}.tex`, r`\input{f${index + 1}}`]);
  const { codes, text } = await latex(r`\input{f0}after`, { files: Object.fromEntries(files) });
  expect([codes, text]).toEqual([['input-cycle'], 'after']);
});

test('a chain of imports may be longer than the stack, and passes keywords on', async () => {
  const length = 6000;
  const header = (index) => (index > 0 ? `T${index - 1}` : 'Main keywords "mine" :: thy_decl');
  const files = times(length, (index) => [
    `T${index}.thy`,
    `theory T${index} imports ${header(index)} begin end`,
  ]);
  const { codes, html } = await theory('mine x', {
    imports: `T${length - 1}`,
    files: {
      ...Object.fromEntries(files),
      ROOT: `session Doc = HOL + theories [document = false] T${length - 1} theories A`,
    },
  });
  expect(codes).toEqual([]);
  expect(html).toContain('<span class="command">mine</span>');
});
