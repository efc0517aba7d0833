import { expect, test } from 'vitest';
import { Diagnostics } from '../../../src/base/source/diagnostics.ts';
import { SourceFile } from '../../../src/base/source/source-file.ts';

test('a diagnostic that is reported once keeps its first place and a count', () => {
  const diagnostics = new Diagnostics();
  const file = new SourceFile('a', 'x\ny\nz');
  for (const offset of [2, 4]) diagnostics.unsupported('macro', 'Unknown', file.at(offset));
  expect(diagnostics.all).toMatchObject([{ code: 'unsupported-macro', line: 2, count: 2 }]);
});
