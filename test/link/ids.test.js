import fc from 'fast-check';
import { expect, test } from 'vitest';
import { entityId, keyId, slug, UniqueNames } from '../../src/link/ids.ts';
import { theory } from '../support/build.js';

const SEEDED = { seed: 4, numRuns: 300 };
// A small alphabet, so that near misses are common.
const awkward = fc.string({ unit: fc.constantFrom(...'aA:~3-_. {⟹𝒜'), maxLength: 4 });

test('entity ids spell kind, logic and name', () => {
  expect(entityId('command', 'HOL', 'typedef')).toBe('command:HOL:typedef');
  expect(entityId('command', '', '{')).toBe('command:~7b~');
  expect(keyId('label', 'sec:a b')).toBe('label:sec:a~20~b');
});

test('different entities never share an id, and ids need no escaping in an address', () => {
  const entities = fc.uniqueArray(fc.tuple(fc.constantFrom('ML', 'ML_type'), awkward, awkward), {
    selector: JSON.stringify,
    minLength: 40,
    maxLength: 80,
  });
  const property = fc.property(entities, (all) => {
    const ids = all.map((parts) => entityId(...parts));
    expect(new Set(ids).size).toBe(ids.length);
    expect(ids.map(encodeURI)).toEqual(ids);
  });
  fc.assert(property, SEEDED);
});

test('no name is handed out twice', () => {
  const choices = fc.array(fc.constantFrom('a', 'a--2', 'a--3', 'a--2--2', 'main'), {
    minLength: 1,
    maxLength: 2,
  });
  const property = fc.property(fc.array(choices, { maxLength: 30 }), (requests) => {
    const names = new UniqueNames(['main']);
    const taken = ['main', ...requests.map((request) => names.take(...request))];
    expect(new Set(taken).size).toBe(taken.length);
  });
  fc.assert(property, SEEDED);
});

test('no page has an id twice, whatever a document repeats', async () => {
  const word = fc.constantFrom('a', 'A', 'main', 'search', 'a-2');
  const piece = fc
    .tuple(fc.nat(5), word)
    .map(
      ([kind, name]) =>
        [
          `section ‹${name}›`,
          `subsection ‹${name}›`,
          `text ‹@{command_def "${name}"} @{command_ref "${name}"}\\index{${name}}\\label{${name}}›`,
          `text ‹\\<^descr> @{command "${name}"} acts.\\footnote{Note}›`,
          `text ‹\\<^rail>‹@{syntax_def "${name}"}: '${name}' ; '${name}' ; '${name}'››`,
          `text ‹\\begin{figure}\\caption{${name}}\\end{figure}›`,
        ][kind],
    );
  const property = fc.asyncProperty(fc.array(piece, { minLength: 15, maxLength: 30 }), async (pieces) => {
    const { site } = await theory(pieces.join('\n'));
    for (const { content } of site.pages) {
      const ids = ['main', 'search', ...Array.from(content.matchAll(/ id="([^"]*)"/g), ([, id]) => id)];
      expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
    }
  });
  await fc.assert(property, { ...SEEDED, numRuns: 12 });
});

test('a slug has plain words, and fits a file name', () => {
  expect(slug('Gödel’s  “Theorem” (2)')).toBe('godel-s-theorem-2');
  expect(slug('⟹')).toBe('untitled');
  expect(slug('定'.repeat(200))).toBe('定'.repeat(26));
  expect(slug('abc def', 4)).toBe('abc');
});
