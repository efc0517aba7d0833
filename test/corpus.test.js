import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { PROJECT, run } from './support/cli.js';
import { hasShared, shared } from './support/shared.js';

/** Where the expected values contradict the manual itself, the misses that a right site must have. */
const WRONGLY_EXPECTED = {
  // These manuals drop their theory headers; the words only happen to meet elsewhere in the PDF.
  code: /^theory (ML|Proof|Spec)$/,
  // The manuals print these antiquotations' names. Their underscore is a drawn rule, which the PDF's text lacks.
  leaks: /^@\{[A-Za-z]+_\w+( \(x\d+\))?$/,
  // The star is the manuals' mark for an index entry in typewriter type, not part of a name.
  entities: /^(attribute|method) +\*\w+$/,
  // Prog_Prove shows this line: it stands outside (*<*) and (*>*).
  hidden: /^thm conjI\[OF refl/,
};

/** The misses of each check that falls short, other than those above. */
function realMisses(output) {
  return Array.from(output.matchAll(/^SHORT (\w+) +[\d/]+\n((?: {8}.*\n)*)/gm)).flatMap(
    ([row, check, listed]) => {
      const misses = listed
        .split('\n')
        .map((miss) => miss.trim())
        .filter(Boolean);
      const [held, total] = /[\d/]+$/m.exec(row)[0].split('/').map(Number);
      const listedCount = misses.reduce((sum, miss) => sum + Number(/\(x(\d+)\)$/.exec(miss)?.[1] ?? 1), 0);
      const isWhollyListed = listedCount === (total === undefined ? held : total - held);
      return isWhollyListed ? misses.filter((miss) => !WRONGLY_EXPECTED[check]?.test(miss)) : [row];
    },
  );
}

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
      const { stdout } = await run('python3', [shared('tools/check-corpus'), name, ...flags.split(' ')], {
        cwd: PROJECT,
      });
      expect(stdout).toMatch(/^ok +headings/m);
      expect(stdout).not.toContain('unsupported-');
      expect(realMisses(stdout)).toEqual([]);
    });
  },
);
