import { expect, test } from 'vitest';
import { didYouMean, editDistance } from '../../../src/base/source/suggest.ts';

test.each([
  ['titel', 'Did you mean title?'],
  ['baseURL', 'Did you mean baseUrl?'],
  ['session', 'Did you mean sessions?'],
  ['colour', undefined],
])('%s', (name, hint) =>
  expect(didYouMean(name, ['tags', 'title', 'baseUrl', 'sessions', 'sources'])).toBe(hint),
);

test.each([
  ['tale', 'tael', 1],
  ['tale', 'taex', 2],
  ['tale', 'taxl', 2],
  ['tale', 'stale', 1],
  ['tale', '', 4],
])('from %j to %j is %i edits', (from, to, edits) => expect(editDistance(from, to)).toBe(edits));
