import { describe, expect, test } from 'vitest';
import { format } from './support.js';

const ARTICLE = `@article{a, author = {Aa, Bea C. and Dan Ee}, title = {On Things}, journal = jacm,
  volume = 3, number = 2, pages = {1-9}, month = sep, year = 2001}`;

test.each([
  ['plain', 'Bea~C. Aa and Dan Ee. | On things. | \\emph{Journal of the ACM}, 3(2):1--9, September 2001.'],
  ['abbrv', 'B.~C. Aa and D.~Ee. | On things. | \\emph{J.~ACM}, 3(2):1--9, Sept. 2001.'],
  [
    'amsplain',
    'Bea~C. Aa and Dan Ee, \\emph{On things}, Journal of the ACM \\textbf{3} (2001), no.~2, 1--9.',
  ],
  ['splncs04', 'Aa, B.C., Ee, D.: | On things. | \\emph{J.~ACM}, 3(2):1--9, Sept. 2001.'],
  ['apalike', 'Aa, B.~C. and Ee, D. (2001). | On things. | \\emph{Journal of the ACM}, 3(2):1--9.'],
])('an article in %s', (style, text) => expect(format(ARTICLE, style).texts).toEqual([text]));

test('an unknown style is noted and replaced', () => {
  const { texts, faults } = format(ARTICLE, 'constructor');
  expect(texts).toEqual(format(ARTICLE).texts);
  expect(faults).toEqual(['substituted-bibliography-style 2:1']);
});

describe('order and labels', () => {
  const database = `@misc{z, author = {Al van Zz}, year = 2000}
    @misc{late, author = {Ann Mmmm}, title = {The Zoo}, year = 2002}
    @misc{same, author = {Ann Mmmm}, title = {Yaks}, year = 2002}
    @misc{early, author = {Axel Mmmm}, year = 2001}
    @misc{many, author = {Ww and Bb and Cc and Dd and Ee}, year = 1999}`;

  test.each([
    ['plain', 'same late early z many'],
    ['abbrv', 'early same late z many'],
    ['splncs04', 'same late early many z'],
    ['plainnat', 'late same early z many'],
    ['abbrvnat', 'early late same z many'],
    ['unsrt', 'many z late same early'],
  ])('order in %s', (style, keys) => {
    expect(format(database, style, ['many', '*', 'early']).keys.join(' ')).toBe(keys);
  });

  test.each([
    ['alpha', ['Mmm01', 'Mmm02a', 'Mmm02b', 'vZ00', 'WBC{\\textsuperscript{+}}99']],
    ['apalike', ['Mmmm, 2001', 'Mmmm, 2002a', 'Mmmm, 2002b', 'van Zz, 2000', 'Ww et~al., 1999']],
    ['plain', Array(5).fill(undefined)],
    [
      'unsrtnat',
      [
        'van Zz(2000)',
        'Mmmm(2002{\\natexlab{a}})',
        'Mmmm(2002{\\natexlab{b}})',
        'Mmmm(2001)',
        'Ww et~al.(1999)Ww, Bb, Cc, Dd, and Ee',
      ],
    ],
  ])('labels in %s', (style, labels) => expect(format(database, style).labels).toEqual(labels));
});

describe('crossref', () => {
  const database = `@inproceedings{a, title = {A}, crossref = {CONF}, pages = 1}
    @inproceedings{b, title = {B}, crossref = {conf}}
    @proceedings{conf, editor = {Ed Ff}, title = {Conf}, booktitle = {Conf}, year = 1990}`;

  test('one child takes the fields of its parent', () => {
    expect(format(database, 'unsrt', ['a']).texts).toEqual([
      'A. | In Ed~Ff, editor, \\emph{Conf}, page~1, 1990.',
    ]);
  });

  test('two children bring their parent in and cite it', () => {
    const { keys, texts } = format(database, 'unsrt', ['b', 'a']);
    expect(keys).toEqual(['b', 'a', 'conf']);
    expect(texts[1]).toBe('A. | In Ff \\cite{conf}, page~1.');
  });
});

describe('links', () => {
  const DOI = '\\href{https://doi.org/10.1/a_b}{doi:10.1/a\\_b}.';

  test.each([
    ['doi = {10.1/a\\_b}', DOI],
    ['doi = {https://doi.org/10.1/a_b}, url = {http://dx.doi.org/10.1/a\\_b}', DOI],
    ['url = {\\url{http://x.org/a%20b}}', '\\url{http://x.org/a%20b}.'],
    ['url = {http://x.org/}, note = {See \\url{https://x.org}}', 'See \\url{https://x.org}.'],
    [
      'url = {http://x.org/a}, note = {\\url{http://x.org/ab}}',
      '\\url{http://x.org/ab}. | \\url{http://x.org/a}.',
    ],
    ['eprint = {2101.00001}', '\\href{https://arxiv.org/abs/2101.00001}{arXiv:2101.00001}.'],
    ['eprint = {77}, eprinttype = {other}', 'other: 77.'],
    ['note = {5% or 6\\%}', '5\\% or 6\\%.'],
  ])('%s', (fields, text) =>
    expect(format(`@misc{a, title = {T}, ${fields}}`).texts).toEqual([`T. | ${text}`]),
  );

  test('natbib has them once, before the note', () => {
    const { texts } = format(
      '@book{a, title = {T}, doi = {10.1/a_b}, url = {http://x.org}, note = {N}}',
      'plainnat',
    );
    expect(texts).toEqual([`\\emph{T}. | ${DOI} | URL \\url{http://x.org}. | N.`]);
  });
});
