import fc from 'fast-check';
import { expect, test } from 'vitest';
import { STYLES } from '../../../src/read/bibtex/styles.ts';
import { format } from './support.js';

const VARIED = `Mail to someone@example.org.
@Comment{nothing}
@PREAMBLE{"\\def\\x" # {{y}}}
@String(Pub = "Big " # {Press})
@BOOK(One, TITLE = "A {"}b{"}
   c", author = {Jos{\\'e} de la Cruz and others}, Publisher = PUB # " Ltd", month = Jan, year = 1999,)`;

test('reads every form of command and value', () => {
  const { texts, keys, preamble, faults } = format(VARIED, 'plain', ['oNE', 'absent']);
  expect(texts).toEqual([
    `Jos{\\'e} de~la Cruz et~al. | \\emph{A {"}b{"} c}. | Big Press Ltd, January 1999.`,
  ]);
  expect(keys).toEqual(['oNE']);
  expect(preamble.map(({ text }) => text)).toEqual(['\\def\\x{y}']);
  expect(faults).toEqual([]);
});

test('a string holds in later files', () => {
  expect(format(['@string{t = "T"}', '@misc{a, title = t}']).texts).toEqual(['T.']);
});

test.each([
  ['a missing comma', '@misc{a, title = {A} year = 1}', '1:22'],
  ['a missing end', '@misc{a, title = {A},', '2:1'],
  ['an open brace', '@misc{a, title = {A}, note = {{{b}', '1:30'],
  ['an open quote', '@misc{a, title = {A}, note = "b}', '1:30'],
  ['a comment', '@misc{a, title = {A}, % note\n}', '1:23'],
])('after %s, the fields so far and later entries are kept', (_, broken, place) => {
  const { texts, faults } = format(`${broken}\n@misc{b, title = "B"}`);
  expect(texts).toEqual(['A.', 'B.']);
  expect(faults).toEqual([`bibtex-syntax ${place}`]);
});

test('a stray brace far on does not close an open one', () => {
  expect(format('@misc{a, title = {A}, note = {b\n@misc{b, title = "B"}}\n').texts).toEqual(['A.', 'B.']);
});

test('faults of content are reported only for what is printed', () => {
  const database = `@misc{a, title = nope, note = {1}, note = {2}, crossref = {gone}}
@misc{A, title = {Again}}
@misc{b, title = {B}, owner = nobody}`;
  expect(format(database, 'plain', ['b']).faults).toEqual([]);
  const { texts, faults } = format(database, 'plain', ['a']);
  expect(texts).toEqual(['1.']);
  expect(faults).toEqual([
    'duplicate-bibtex-entry 2:1',
    'undefined-bibtex-crossref 1:1',
    'undefined-bibtex-string 1:18',
    'duplicate-bibtex-field 1:36',
  ]);
});

test('strings that double without end are stopped', () => {
  const { faults } = format(
    `@string{s = "x"}${'@string{s = s # s}'.repeat(60)}@misc{a, title = s, year = 1}`,
  );
  expect(faults).toEqual([expect.stringContaining('limit-bibtex-strings')]);
});

test.each(['{', '@', '@a{b,c={', '\n@a{b,c="', '@a(b,c="{', ' and ', '\\url{'])('many of %j end', (piece) => {
  const many = piece.repeat(30_000);
  const { keys } = format(`@misc{a, author = {${many}}}\n${many}\n@misc{z, title = {Z}}`, 'alpha', ['z']);
  expect(keys).toEqual(['z']);
});

test('a mutated database never throws, and spares the entry before it', () => {
  const piece = fc.constantFrom(...'{}()"@#,=%\\~-\n é', '', ' and ', '{\\', ',crossref={one}', ',doi={');
  const edits = fc.array(fc.tuple(fc.nat(VARIED.length), fc.nat(6), piece), { maxLength: 8 });
  const property = fc.property(edits, fc.constantFrom(...STYLES.keys()), (changes, style) => {
    const text = changes.reduce(
      (old, [at, cut, put]) => old.slice(0, at) + put + old.slice(at + cut),
      VARIED,
    );
    expect(format(`@misc{safe, title = {S}}\n${text}`, style).keys).toContain('safe');
  });
  fc.assert(property, { seed: 1985, numRuns: 3000 });
});
