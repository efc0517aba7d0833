import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { hasShared, shared } from './support/shared.js';

describe.skipIf(!hasShared)('real manuals (skipped without ../shared)', () => {
  test.each(['Isar_Ref', 'System'])('%s holds against what Isabelle and LaTeX print', async (name) => {
    const { stdout } = await promisify(execFile)('python3', [
      shared('tools/check-corpus'),
      name,
      '--verbose',
    ]).catch((failure) => failure);
    expect(stdout).toContain('1 of 1 manuals hold');
  });
});
