import { describe, expect, test } from 'vitest';
import { decode } from '../../../src/base/source/decode.ts';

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
