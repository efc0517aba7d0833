import { isUtf8 } from 'node:buffer';
import { type Decoder, windows1252 } from './encodings.js';

export interface Decoded {
  text: string;
  /** The file named no encoding and was not UTF-8, so Windows-1252 (which includes Latin-1) is a guess. */
  guessed: boolean;
}

/** A letter with its accents apart, as macOS writes them. Signs are left alone: `\<alpha>` must keep its `>`. */
const DECOMPOSED = /\p{L}[\p{M}\u1160-\u11ff]{1,30}/gu;

/**
 * The text of a file however it was saved, with `\n` for every kind of line end and with accents composed.
 * `declared` is asked only if the file is not Unicode, since old declarations often outlive a conversion.
 */
export function decode(bytes: Buffer, declared?: () => Decoder | undefined): Decoded {
  const wide = utf16Order(bytes);
  const isLegacy = !wide && !isUtf8(bytes);
  const decoder = isLegacy ? declared?.() : undefined;
  const guessed = isLegacy && !decoder;
  const saved = isLegacy
    ? decodeLegacy(bytes, decoder ?? windows1252)
    : new TextDecoder(wide ?? 'utf-8').decode(bytes);
  const text = saved.replace(/\r\n?/g, '\n');
  const isComposed = text === text.normalize();
  return { text: isComposed ? text : text.replace(DECOMPOSED, (letter) => letter.normalize()), guessed };
}

/** A file that is mostly UTF-8, with something pasted in from an older one, keeps its UTF-8. */
function decodeLegacy(bytes: Buffer, decoder: Decoder): string {
  const text = bytes.toString('latin1').replace(/^\xef\xbb\xbf/, '');
  const beyondAscii = /[\x80-\xff]+/g;
  const isValid = (run: string): boolean => run.length > 1 && isUtf8(Buffer.from(run, 'latin1'));
  let votes = 0;
  for (const [run] of text.matchAll(beyondAscii)) votes += isValid(run) ? 1 : -1;
  if (votes < 0) return decoder(Buffer.from(text, 'latin1'));
  return text.replace(beyondAscii, (run) => {
    const runBytes = Buffer.from(run, 'latin1');
    return isValid(run) ? runBytes.toString() : decoder(runBytes);
  });
}

function utf16Order([first, second, third, fourth]: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0)) return 'utf-16be';
  return undefined;
}
