import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { decode } from '../../../src/base/source/decode.ts';
import { hasShared, shared } from '../../support/shared.js';
import { format } from './support.js';

const MANUAL = '2024/src/Doc/manual.bib';

test
  .skipIf(!hasShared)
  .each([
    ...['Classes', 'Codegen', 'Functions', 'Tutorial'].map((name) => [name, 'plain', MANUAL]),
    ...['Datatypes', 'Eisbach', 'Implementation', 'Isar_Ref', 'Sledgehammer', 'System'].map((name) => [
      name,
      'abbrv',
      MANUAL,
    ]),
    ['Prog_Prove', 'plain', '2024/src/Doc/Prog_Prove/document/root.bib'],
    ['HOL-Imperative_HOL', 'abbrv', '2024/src/HOL/Imperative_HOL/document/root.bib'],
    ['HOL-SPARK-Manual', 'abbrv', '2024/src/HOL/SPARK/Manual/document/root.bib'],
    ['IsarRef-2012', 'abbrv', '2012/doc-src/manual.bib'],
    ['IsarRef-2011', 'abbrv', '2011/doc-src/manual.bib'],
    ['IsarImplementation-2011', 'abbrv', '2011/doc-src/manual.bib'],
    ['Codegen-2011', 'plain', '2011/doc-src/manual.bib'],
    ['IsarRef-2005', 'plain', '2005/doc-src/manual.bib'],
  ])("%s has BibTeX's numbers", (name, style, path) => {
  const { citations } = JSON.parse(readFileSync(shared('expected', `${name}.json`), 'utf8'));
  // Backwards, so that the order has to come from sorting.
  const cited = Object.keys(citations).reverse();
  const { keys } = format(decode(readFileSync(shared('corpus', path))).text, style, cited);
  expect(Object.fromEntries(keys.map((key, index) => [key, String(index + 1)]))).toEqual(citations);
});
