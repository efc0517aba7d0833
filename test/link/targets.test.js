import { expect, test } from 'vitest';
import { Targets } from '../../src/link/targets.ts';

test.each([
  ['', ['ZF', 'HOL', 'Pure', ''], ''],
  ['', ['ZF', 'HOL', 'Pure'], 'Pure'],
  ['', ['ZF', 'HOL'], 'HOL'],
  ['', ['ZF', 'FOL'], 'ZF'],
  ['HOL', ['', 'Pure', 'HOL'], 'HOL'],
  ['HOL', ['Pure', ''], ''],
  ['HOL', ['Pure', 'ZF'], undefined],
])('a mention with the logic %j, of a name defined for %j, means that of %j', (logic, defined, meant) => {
  const targets = new Targets();
  for (const each of defined) targets.add({ kind: 'method', logic: each, name: 'rule' });
  expect(targets.find('method', logic, 'rule')?.logic).toBe(meant);
});
