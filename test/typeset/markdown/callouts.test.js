import { expect, test } from 'vitest';
import { buildFiles } from '../../support/build.js';

test.each([
  ['> [!NOTE]\n> Mind *this* ‹x›.', 'note', 'Hinweis Mind this x.'],
  ['> [!tip]  \n> One\n>\n> - Two', 'tip', 'Tipp One Two'],
  ['> [!CAUTION]\n>\n> Hot', 'caution', 'Vorsicht Hot'],
  ['> [!NOTE] Same line', undefined, '[!NOTE] Same line'],
  ['> [!OTHER]\n> Text', undefined, '[!OTHER] Text'],
])('%j is the callout %s', async (quotation, kind, shown) => {
  const { html, text, codes } = await buildFiles({ 'a.md': `# A\n${quotation}` }, { language: 'de' });
  expect([codes, /data-callout="(\w+)"/.exec(html)?.[1], text.split(' A ')[1]]).toEqual([[], kind, shown]);
});
