import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ask, InputChecker, noteUnrepeatable, recordInputs } from '../../../src/base/source/inputs.ts';
import { folderWith, latex } from '../../support/build.js';

const hold = (inputs) => new InputChecker().stillHold(inputs);

test('work that saw a file change halfway never holds, whichever text the file has', () => {
  const path = join(folderWith({ file: 'old' }), 'file');
  const inputs = new Map();
  recordInputs(inputs, () => ask('content', path));
  expect(hold(inputs)).toBe(true);
  writeFileSync(path, 'new');
  recordInputs(inputs, () => ask('content', path));
  expect(hold(inputs)).toBe(false);
  writeFileSync(path, 'old');
  expect(hold(inputs)).toBe(false);
});

test('work that has met a mishap never holds', () => {
  const inputs = new Map();
  recordInputs(inputs, noteUnrepeatable);
  expect(hold(inputs)).toBe(false);
});

test.each([
  ['', 'Text.', 'on any day'],
  ['\\title{T}\\date{Spring}', '\\maketitle', 'on any day'],
  ['\\usepackage[german]{babel}\\usepackage{datetime2}', 'Text.', 'on any day'],
  ['\\title{T}', '\\maketitle', 'on that day'],
  ['', '\\the\\year', 'on that day'],
  ['\\let\\saved\\today', '\\saved', 'on that day'],
  ['\\usepackage[german]{babel}', '\\today', 'on that day'],
  ['\\usepackage{datetime}', '\\today', 'on that day'],
  ['\\usepackage{datetime2}', '\\DTMnow', 'at that time'],
])('a document with %s and %s comes out the same %s', async (preamble, body, when) => {
  onTestFinished(() => vi.unstubAllEnvs());
  const at = (seconds) => vi.stubEnv('SOURCE_DATE_EPOCH', String(seconds));
  at(0);
  const inputs = new Map();
  await recordInputs(inputs, () => latex(body, { preamble }));
  const times = { 'on any day': 86_400, 'on that day': 60, 'at that time': 0 };
  const widest = Object.keys(times).find((name) => at(times[name]) && hold(inputs));
  expect(widest).toBe(when);
});
