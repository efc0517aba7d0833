import { expect, test } from 'vitest';
import { Diagnostics } from '../../../src/base/source/diagnostics.ts';
import { limits } from '../../../src/base/source/limits.ts';
import { SourceFile } from '../../../src/base/source/source-file.ts';
import { excessMarks } from '../../../src/typeset/markdown/excess.ts';

test.each([
  [limits.markdownNesting, []],
  [limits.markdownNesting + 1, [limits.markdownNesting]],
])('of %i nested quotations, the parser is spared those at %j', (depth, offsets) => {
  const file = new SourceFile('a.md', `${'>'.repeat(depth)} a`);
  expect(excessMarks(file, file.text, new Diagnostics())).toEqual(offsets);
});
