import { expect, test } from 'vitest';
import { fullName, initialsFirst, listNames } from '../../../src/read/bibtex/format-names.ts';
import { parseNames } from '../../../src/read/bibtex/parse-names.ts';

test.each([
  ['Donald E. Knuth', 'Donald~E. Knuth', 'D.~E. Knuth'],
  ['van Beethoven, Ludwig', 'Ludwig van Beethoven', 'L.~van Beethoven'],
  ['Nicolaas Govert de Bruijn', 'Nicolaas~Govert de~Bruijn', 'N.~G. de~Bruijn'],
  ['Steele, Jr., Guy', 'Guy Steele, Jr.', 'G.~Steele, Jr.'],
  ['Jean-Yves Girard', 'Jean-Yves Girard', 'J.-Y. Girard'],
  ['Per Martin-L{\\"o}f', 'Per Martin-L{\\"o}f', 'P.~Martin-L{\\"o}f'],
  ["{\\'E}mile Borel", "{\\'E}mile Borel", "{\\'E}.~Borel"],
  ['Čech, Édouard', 'Édouard Čech', 'É. Čech'],
  ['{Black and White}', '{Black and White}', '{Black and White}'],
  ['A Bb AND C Dd', 'A~Bb and C~Dd', 'A.~Bb and C.~Dd'],
  ['Aa and Bb and Cc', 'Aa, Bb, and Cc', 'Aa, Bb, and Cc'],
  ['Aa and others', 'Aa et~al.', 'Aa et~al.'],
])('%s', (field, full, abbreviated) => {
  expect(listNames(parseNames(field), fullName)).toBe(full);
  expect(listNames(parseNames(field), initialsFirst)).toBe(abbreviated);
});
