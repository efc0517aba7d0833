import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from './support/build.js';
import { PROJECT, run } from './support/cli.js';

test('the import check names an import against the order, and a folder without a place', async () => {
  const folder = folderWith({
    'docs/architecture.md': '| `low/` | |\n| `high/` | |',
    'src/low/a.ts': "const b = await import('../high/b.js');",
    'src/low/d.ts': "import '../high/b.js';",
    'src/low/e.ts': "export * from '../high/b.js';",
    'src/high/b.ts': "import '../low/a.js'; export * from '../low/a.js';",
    'src/new/c.ts': '',
  });
  const { status, stderr } = await run(process.execPath, [join(PROJECT, 'scripts/check-imports.js'), folder]);
  expect(stderr.trim().split('\n').sort()).toEqual([
    'src/low/a.ts imports from high/, which is not above it',
    'src/low/d.ts imports from high/, which is not above it',
    'src/low/e.ts imports from high/, which is not above it',
    'src/new/ is not in docs/architecture.md',
  ]);
  expect(status).toBe(1);
});
