import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { PROJECT, run } from './support/cli.js';
import { hasShared, shared } from './support/shared.js';

const names = hasShared ? readFileSync(shared('cases.tsv'), 'utf8').match(/^(?!name\t)[^\t\n]+/gm) : ['none'];

describe.skipIf(!hasShared)(
  'real manuals, against what Isabelle and LaTeX print (skipped without ../shared)',
  () => {
    test.each(
      names.flatMap((name) => [
        [name, '--verbose'],
        [name, '--verbose --exact'],
      ]),
    )('%s %s', async (name, flags) => {
      const { status, stdout } = await run(
        'python3',
        [shared('tools/check-corpus'), name, ...flags.split(' ')],
        {
          cwd: PROJECT,
        },
      );
      expect(stdout).toMatch(/^ok +headings/m);
      expect(stdout).not.toContain('unsupported-');
      expect(stdout).not.toContain('SHORT');
      expect(status).toBe(0);
    });
  },
);
