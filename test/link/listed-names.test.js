import { expect, test } from 'vitest';
import { text } from '../../src/base/tree/walk.ts';
import { listedNames } from '../../src/link/listed-names.ts';

test('an item that starts with a name in code says the rest about it', () => {
  const name = { type: 'code', children: [text('limit')] };
  const item = { type: 'listItem', children: [{ type: 'paragraph', children: [name, text(' bounds it')] }] };
  expect(listedNames(item)).toMatchObject([{ name: 'limit', about: 'bounds it' }]);
});
