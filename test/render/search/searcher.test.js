import { expect, test } from 'vitest';
import { Searcher } from '../../../src/render/client/searcher.ts';
import { DATA_PATHS } from '../../../src/render/search/format.ts';

const FILES = {
  [DATA_PATHS.site]: { manuals: [{ folder: '', name: 'M' }], parts: 0, glyphs: [] },
  [DATA_PATHS.names('')]: ['thm', '..'].map((name) => ({ kind: 'command', name, href: name, place: '' })),
  [DATA_PATHS.passages('')]: [{ title: 'T', href: 'text', text: 'the proof state' }],
};

test.each([
  ['"proof state"', ['text']],
  ['@{thm}', ['thm']],
  ['..', ['..']],
  ['?!', []],
])('%s finds %j', async (typed, found) => {
  let last;
  for await (const results of new Searcher({ load: async (path) => FILES[path] }, '').search(typed, 8))
    last = results;
  expect([last.hits.map(({ href }) => href), last.isFinal]).toEqual([found, true]);
});
