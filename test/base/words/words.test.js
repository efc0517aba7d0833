import { expect, test } from 'vitest';
import { BROWSER_WORDS, PAGE_WORDS, SEARCH_WORDS } from '../../../src/base/words/table.ts';
import { fill, kindName, wordsIn } from '../../../src/base/words/words.ts';
import { latex } from '../../support/build.js';

test('every translation has the same blanks to fill as the English', () => {
  const blanks = (template) => (template.match(/\{\w+\}/g) ?? []).sort();
  for (const [key, row] of Object.entries({ ...PAGE_WORDS, ...BROWSER_WORDS, ...SEARCH_WORDS })) {
    for (const template of Object.values(row)) expect(blanks(template), key).toEqual(blanks(row.en));
  }
});

test.each([
  ['de', {}, 'Suchen'],
  ['de-CH', {}, 'Suchen'],
  ['it', {}, 'Search'],
  ['it', { it: { search: 'Cerca' } }, 'Cerca'],
  ['de-CH', { de: { search: 'Finden' } }, 'Finden'],
  ['de-CH', { de: { search: 'Finden' }, 'de-CH': { search: 'Sueche' } }, 'Sueche'],
])('in %s with %j, the search is called %s', (language, own, word) => {
  expect(wordsIn(language, own).search).toBe(word);
});

test('blanks are filled once, and kinds without a row keep their name', () => {
  expect(fill('{a} {b} {c}', { a: '{b}', b: 2 })).toBe('{b} 2 {c}');
  expect(['command', 'ML_type'].map((kind) => kindName(kind, wordsIn('fr')))).toEqual([
    'commande',
    'ML type',
  ]);
});

test.each([
  ['', undefined, 'en', 'Footnotes'],
  ['', 'es', 'es', 'Notas al pie'],
  ['\\usepackage[english,naustrian]{babel}', undefined, 'de-AT', 'Fußnoten'],
  ['\\usepackage[french]{babel}', 'de', 'fr', 'Notes de bas de page'],
])('the preamble "%s" and the option %s give pages in %s', async (preamble, language, tag, label) => {
  const { site, html } = await latex('a\\footnote{b}', { preamble, language });
  expect(site.pages[0].language).toBe(tag);
  expect(html).toContain(`aria-label="${label}"`);
});

test("the option gives LaTeX's words too, except those that the document sets", async () => {
  const body = '\\chapter{A}\\figurename{} \\tablename';
  const options = { preamble: '\\renewcommand{\\tablename}{Tafel}', documentClass: 'report', language: 'de' };
  expect((await latex(body, options)).text).toBe('Kapitel 1 A Abbildung Tafel');
});
