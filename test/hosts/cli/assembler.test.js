import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Assembler } from '../../../src/hosts/cli/assembler.ts';
import { folderWith } from '../../support/build.js';

const file = (path, content) => ({ pages: [], assets: [{ path, content }] });

test('a file that comes again replaces the first, in its batch or a later one', async () => {
  const folder = folderWith({});
  const assembler = new Assembler(folder, true);
  assembler.add(file('early.txt', 'first'));
  await assembler.flush();
  for (const content of ['second', 'third']) {
    assembler.add(file('early.txt', content));
    assembler.add(file('late.txt', content));
  }
  await assembler.flush();
  expect(['early.txt', 'late.txt'].map((name) => readFileSync(join(folder, name), 'utf8'))).toEqual([
    'third',
    'third',
  ]);
});

test('a batch that nobody waited for fails the last one', async () => {
  const assembler = new Assembler(folderWith({ taken: 'a file' }), true);
  assembler.add(file('taken/below.txt', 'text'));
  await assembler.flush().catch(() => {});
  assembler.add(file('free.txt', 'text'));
  await expect(assembler.flush()).rejects.toHaveProperty('syscall');
});

test('once it is closed, neither what waited nor what comes is written', async () => {
  const folder = folderWith({});
  const assembler = new Assembler(folder, true);
  assembler.add(file('waiting.txt', 'text'));
  await assembler.close();
  assembler.add(file('late.txt', 'text'));
  await assembler.flush();
  expect(readdirSync(folder)).toEqual([]);
});
