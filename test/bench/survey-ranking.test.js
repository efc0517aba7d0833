import { expect, test } from 'vitest';
import { summary } from '../../bench/survey-ranking.js';

const unknown = (message) => ({
  severity: 'warning',
  code: 'unsupported-macro',
  message,
  file: 'f',
  line: 1,
});

test('diagnostics are ranked by documents, and a hang is no success', () => {
  const lines = summary([
    { name: 'A', diagnostics: [unknown('x'), unknown('x'), unknown('x'), unknown('y')] },
    { name: 'B', diagnostics: [unknown('y')] },
    { name: 'C', diagnostics: [], failure: 'hang' },
    { name: 'D', diagnostics: [] },
  ]).split('\n');
  expect(lines[0]).toBe('1 of 4 documents (25.0%) have no unsupported- diagnostic');
  expect(lines[2]).toBe('  C: hang');
  expect(lines.slice(-2)).toEqual(['    2  y  [A B]  f:1', '    1  x  [A]  f:1']);
});
