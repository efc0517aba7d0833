import { describe, expect, test } from 'vitest';
import { SourceFile } from '../../../src/base/source/source-file.ts';

describe('positions', () => {
  test('count lines and columns from one', () => {
    expect(new SourceFile('a', 'ab\ncd').point(4)).toEqual({ line: 2, column: 2 });
  });

  test('of a rewritten file point into the file as it was saved', () => {
    const rewritten = new SourceFile('a', 'α β\nα x').rewrite(/[αβ]/g, () => '<long>');
    expect(rewritten.point(rewritten.text.indexOf('x'))).toEqual({ line: 2, column: 3 });
  });
});
