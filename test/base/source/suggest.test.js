import { expect, test } from 'vitest';
import { didYouMean } from '../../../src/base/source/suggest.ts';

test.each([
  ['titel', 'Did you mean title?'],
  ['baseURL', 'Did you mean baseUrl?'],
  ['session', 'Did you mean sessions?'],
  ['colour', undefined],
])('%s', (name, hint) =>
  expect(didYouMean(name, ['tags', 'title', 'baseUrl', 'sessions', 'sources'])).toBe(hint),
);
