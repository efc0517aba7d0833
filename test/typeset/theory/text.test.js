import { describe, expect, test } from 'vitest';
import { prose, theory } from '../../support/build.js';

/** The lists and paragraphs, in brief. */
async function outline(content) {
  const { html } = await prose(content);
  return html
    .replace(/<span class="item-label">.*?<\/span> /g, '')
    .replace(/<[uo]l class="(\w)\w*">/g, '$1(')
    .replace(/<\/[uo]l>/g, ')')
    .replace(/<li[^>]*>/g, '•')
    .replace(/<\/p>/g, '¶')
    .replace(/<[^>]*>|\n/g, '');
}

describe('lists', () => {
  test.each([
    ['items with one marker and indentation form a list', '\n ▪ a\n ▪ b\n\n ▪ c', 'i(•a¶•b¶•c¶)'],
    ['a line goes on with its paragraph, whatever its indentation', '\n  ▪ a\nb', 'i(•a b¶)'],
    ['deeper items nest', '\n ▪ a\n   ▸ b\n   ▸ c\n ▪ d', 'i(•a¶e(•b¶•c¶)•d¶)'],
    ['another marker starts another list', '\n ▪ a\n ➧ b', 'i(•a¶)d(•b¶)'],
    ['a paragraph as deep as its item belongs to it', '\n  ▪ a\n\n  b\n\n c', 'i(•a¶b¶)c¶'],
    ['two blank lines end all lists', '\n ▪ a\n   ▪ b\n\n\n   c', 'i(•a¶i(•b¶))c¶'],
  ])('%s', async (_, content, expected) => expect(await outline(content)).toBe(expected));

  test('a description item may have a label', async () => {
    expect((await prose('\n ➧[term] meaning')).html).toContain(
      '<span class="item-label">term</span> meaning',
    );
  });

  test('a marker within a line is a fault', async () => {
    const { codes, text } = await prose('a ▪ b');
    expect([codes, text]).toEqual([['misplaced-item'], 'a b']);
  });
});

describe('markup commands', () => {
  test('headings are numbered as LaTeX numbers them', async () => {
    const { text } = await theory('chapter ‹A›\nsection ‹B›\nsubsection %visible "C"\nsection (in loc) ‹D›', {
      documentClass: 'report',
    });
    expect(text).toBe('Chapter 1 A 1.1 B 1.1.1 C 1.2 D');
  });

  test('one text_raw may open what a later one closes', async () => {
    const { html, codes } = await theory(
      'text_raw ‹\\begin{figure}›\nterm x\ntext_raw ‹\\caption{C}\\end{figure}›',
    );
    expect(html).toMatch(/<figure.*<pre.*<figcaption.*<\/figure>/s);
    expect(codes).toEqual([]);
  });

  test('text_raw within a line of code stays in it', async () => {
    expect((await theory('term x text_raw ‹\\ (note)›\nterm y')).code).toEqual(['term x (note)\nterm y']);
  });

  test('a LaTeX comment hides the antiquotations on its line', async () => {
    expect((await prose('a % @{term hidden}\nb')).text).toBe('a b');
  });

  test('an unclosed cartouche is an error at its place, and the rest is built', async () => {
    const { diagnostics, places, text } = await theory('text ‹one ‹two›\n\nsection ‹Next›');
    expect(diagnostics).toMatchObject([{ severity: 'error', code: 'unclosed-cartouche' }]);
    expect([places, text]).toEqual([['A.thy:2:6'], 'one two 1 Next']);
  });

  test('an unclosed antiquotation keeps its text', async () => {
    const { codes, text } = await prose('a @{term x and @{term y}');
    expect([codes, text]).toEqual([['unclosed-antiquotation'], 'a @{term x and y']);
  });

  test('nesting beyond the limit is an error, not a crash', async () => {
    const { codes, text } = await prose(`${'∗‹'.repeat(2000)}deep${'›'.repeat(2000)}`);
    expect(new Set(codes)).toEqual(new Set(['limit-nesting']));
    expect(text).toContain('deep');
  });
});
