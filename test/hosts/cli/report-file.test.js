import { join } from 'node:path';
import { expect, test } from 'vitest';
import { asJson, checkReportPath } from '../../../src/hosts/cli/report-file.ts';
import { folderWith } from '../../support/build.js';

const check = (content) => () => checkReportPath(join(folderWith({ file: content }), 'file'));

test.each([asJson([]), asJson([{ code: 'x' }]).slice(0, 40), ''])('a report may replace %j', (content) => {
  expect(check(content)).not.toThrow();
});

test.each(['theory A', '{"version": 1, "theories": {}}', '# Notes'])(
  'a report may not replace %j',
  (content) => {
    expect(check(content)).toThrow('no report');
  },
);
