import { expect, test } from 'vitest';
import { addPeriod, purify, sentenceCase, textPrefix } from '../../../src/read/bibtex/text.ts';

test.each([
  ['The {HOL} Way: A Tour:Two', 'The {HOL} way: A tour:two'],
  ['{\\"U}ber {\\"U}bel {\\AE}on {\\TeX}', '{\\"U}ber {\\"u}bel {\\ae}on {\\TeX}'],
  ['{A}B: {\\O}L Über', '{A}b: {\\O}l Über'],
])('sentence case of %s', (text, expected) => expect(sentenceCase(text)).toBe(expected));

test.each([
  ['G{\\"o}del-Stra{\\ss}e~{\\AA}', 'Godel Strasse A'],
  ["{\\v C}ech's \\TeX, né", 'Cechs TeX né'],
])('purifying %s', (text, expected) => expect(purify(text)).toBe(expected));

test('a prefix keeps special characters and letters whole, and closes its braces', () => {
  const prefixes = ['G{\\"o}del', '{Group}', 'Möbius', 'Bréal'].map((text) => textPrefix(text, 3));
  expect(prefixes).toEqual(['G{\\"o}d', '{Gro}', 'Mö', 'Bré']);
});

test('a period is added unless one is there, also inside braces', () => {
  expect(['a', '{a?}', '{a}', ''].map(addPeriod)).toEqual(['a.', '{a?}', '{a}.', '']);
});
