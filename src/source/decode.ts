import { isUtf8 } from 'node:buffer';

export interface Decoded {
  text: string;
  /** The file named no encoding and was not UTF-8, so Windows-1252 (which includes Latin-1) is a guess. */
  guessed: boolean;
}

/** Windows-1252 from 0x80 to 0x9F. Some Node 20 releases decode that range as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The text of a file however it was saved, with `\n` for every kind of line end. */
export function decode(bytes: Buffer): Decoded {
  const wide = utf16Order(bytes);
  const guessed = !wide && !isUtf8(bytes);
  const text = guessed
    ? bytes
        .toString('latin1')
        .replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80))
    : new TextDecoder(wide ?? 'utf-8').decode(bytes);
  return { text: text.replace(/\r\n?/g, '\n'), guessed };
}

function utf16Order([first, second, third, fourth]: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0)) return 'utf-16be';
  return undefined;
}
