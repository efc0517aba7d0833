import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { progressLine } from '../../../src/hosts/cli/progress.ts';

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubEnv('ISADOC_PROGRESS', '');
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

/** What is written during one step that takes this long, and in the minute after it. */
function written(isTTY, milliseconds) {
  const texts = [];
  const line = progressLine({ isTTY, columns: 80, write: (text) => texts.push(text) });
  line.show({ step: 'Building', manual: 'M', done: 1, total: 3 });
  vi.advanceTimersByTime(milliseconds);
  line.clear();
  vi.advanceTimersByTime(60_000);
  return texts;
}

test('quick work shows nothing', () => {
  expect([written(true, 900), written(false, 1900)]).toEqual([[], []]);
});

test('a terminal gets one line, which is cleared at the end', () => {
  expect(written(true, 2000).slice(-2)).toEqual(['\r\x1b[K2 s: Building M (2 of 3)', '\r\x1b[K']);
});

test('a log gets a line after two seconds, and then one in ten', () => {
  expect(written(false, 13_000)).toEqual(['2 s: Building M (2 of 3)\n', '12 s: Building M (2 of 3)\n']);
});

test('it can be turned off', () => {
  vi.stubEnv('ISADOC_PROGRESS', 'off');
  expect(written(true, 5000)).toEqual([]);
});
