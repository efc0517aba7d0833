import { describe, expect, test } from 'vitest';
import { decode } from '../../src/source/decode.ts';
import { Diagnostics } from '../../src/source/diagnostics.ts';
import { SourceFile } from '../../src/source/source-file.ts';

describe('decoding', () => {
  const text = 'théorie “x”\nend';
  const utf16 = Buffer.from(text, 'utf16le');
  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['CRLF', Buffer.from(text.replace('\n', '\r\n'))],
    ['CR', Buffer.from(text.replace('\n', '\r'))],
    ['UTF-16LE with a mark', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE with a mark', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['UTF-16LE without one', utf16],
    ['UTF-16BE without one', Buffer.from(utf16).swap16()],
  ])('%s', (_, bytes) => expect(decode(bytes)).toEqual({ text, guessed: false }));

  test('anything else is Windows-1252, which is a guess', () => {
    expect(decode(Buffer.from('th\xe9orie \x93x\x94\nend', 'latin1'))).toEqual({ text, guessed: true });
  });
});

describe('positions', () => {
  test('count lines and columns from one', () => {
    expect(new SourceFile('a', 'ab\ncd').point(4)).toEqual({ line: 2, column: 2 });
  });

  test('of a rewritten file point into the file as it was saved', () => {
    const rewritten = new SourceFile('a', 'α β\nα x').rewrite(/[αβ]/g, () => '<long>');
    expect(rewritten.point(rewritten.text.indexOf('x'))).toEqual({ line: 2, column: 3 });
  });
});

test('a diagnostic that is reported once keeps its first place and a count', () => {
  const diagnostics = new Diagnostics();
  const file = new SourceFile('a', 'x\ny\nz');
  for (const offset of [2, 4]) diagnostics.unsupported('macro', 'Unknown', file.at(offset));
  expect(diagnostics.all).toMatchObject([{ code: 'unsupported-macro', line: 2, count: 2 }]);
});
