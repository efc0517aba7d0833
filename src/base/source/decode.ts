import { isUtf8 } from 'node:buffer';

export interface Decoded {
  text: string;
  /** The file named no encoding and was not UTF-8, so Windows-1252 (which includes Latin-1) is a guess. */
  guessed: boolean;
}

/** Windows-1252 from 0x80 to 0x9F. Some Node 20 releases decode that range as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** A letter with its accents apart, as macOS writes them. Signs are left alone: `\<alpha>` must keep its `>`. */
const DECOMPOSED = /\p{L}[\p{M}\u1160-\u11ff]{1,30}/gu;

/** The text of a file however it was saved, with `\n` for every kind of line end and with accents composed. */
export function decode(bytes: Buffer): Decoded {
  const wide = utf16Order(bytes);
  const guessed = !wide && !isUtf8(bytes);
  const saved = guessed ? decodeLegacy(bytes) : new TextDecoder(wide ?? 'utf-8').decode(bytes);
  const text = saved.replace(/\r\n?/g, '\n');
  const isComposed = text === text.normalize();
  return { text: isComposed ? text : text.replace(DECOMPOSED, (letter) => letter.normalize()), guessed };
}

/** A file that is mostly UTF-8, with something pasted in from an older one, keeps its UTF-8. */
function decodeLegacy(bytes: Buffer): string {
  const text = bytes.toString('latin1').replace(/^\xef\xbb\xbf/, '');
  const beyondAscii = /[\x80-\xff]+/g;
  const isValid = (run: string): boolean => run.length > 1 && isUtf8(Buffer.from(run, 'latin1'));
  let votes = 0;
  for (const [run] of text.matchAll(beyondAscii)) votes += isValid(run) ? 1 : -1;
  return text.replace(beyondAscii, (run) =>
    votes >= 0 && isValid(run)
      ? Buffer.from(run, 'latin1').toString()
      : run.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80)),
  );
}

function utf16Order([first, second, third, fourth]: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0)) return 'utf-16be';
  return undefined;
}
