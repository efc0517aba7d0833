// BibTeX's string functions. To BibTeX, a group that starts with a backslash, like {\"o}, is one
// "special character", and anything beyond ASCII is a letter without case.

/** Control words that are letters, with what they sort as. */
export const FOREIGN_LETTERS: ReadonlyMap<string, string> = new Map([
  ...['i', 'j', 'o', 'O', 'l', 'L', 'oe', 'OE', 'ae', 'AE', 'ss'].map((word) => [word, word] as const),
  ['aa', 'a'],
  ['AA', 'A'],
]);

interface Piece {
  kind: 'plain' | 'group' | 'special';
  text: string;
}

/** The offset after the brace that closes the one at `start`, or the end of the text. */
export function groupEnd(text: string, start: number): number {
  let depth = 0;
  for (let index = start; index < text.length; index++) {
    if (text[index] === '{') depth++;
    else if (text[index] === '}' && --depth === 0) return index + 1;
  }
  return text.length;
}

/** The outermost groups of a text, and what lies between them. */
export function pieces(text: string): Piece[] {
  const found: Piece[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    if (text[start] === '{') {
      end = groupEnd(text, start);
      found.push({ kind: text[start + 1] === '\\' ? 'special' : 'group', text: text.slice(start, end) });
    } else {
      end = text.indexOf('{', start);
      if (end < 0) end = text.length;
      found.push({ kind: 'plain', text: text.slice(start, end) });
    }
  }
  return found;
}

/** `purify$`: letters, digits and spaces alone. */
export function purify(text: string): string {
  return pieces(text)
    .map((piece) =>
      piece.kind === 'special'
        ? piece.text
            .replace(/\\([A-Za-z\x80-\uffff]*)/g, (_, word: string) => FOREIGN_LETTERS.get(word) ?? '')
            .replace(/[^A-Za-z0-9\x80-\uffff]/g, '')
        : piece.text.replace(/[-~]/g, ' ').replace(/[^A-Za-z0-9 \x80-\uffff]/g, ''),
    )
    .join('');
}

export function sortify(text: string): string {
  return lowerAscii(purify(text));
}

/** `"l" change.case$`: lower case, except in groups. */
export function lowerCase(text: string): string {
  return pieces(text).map(lowerPiece).join('');
}

/** `"u" change.case$`: capitals, except in groups and in the names of accents. */
export function upperCase(text: string): string {
  const upperPiece = ({ kind, text: piece }: Piece): string => {
    if (kind === 'group') return piece;
    return piece.replace(kind === 'plain' ? /[a-z]+/g : /\\([A-Za-z]+)|[a-z]+/g, (match, word: unknown) => {
      if (typeof word !== 'string') return match.toUpperCase();
      if (/^(i|j|ss)$/.test(word)) return word.toUpperCase();
      return FOREIGN_LETTERS.has(word) ? match.toUpperCase() : match;
    });
  };
  return pieces(text).map(upperPiece).join('');
}

/** `"t" change.case$`: as `lowerCase`, but the first character stays, as does one after a colon and a space. */
export function sentenceCase(text: string): string {
  let atStart = true;
  let result = '';
  for (const piece of pieces(text)) {
    if (piece.kind === 'plain') {
      result += piece.text
        .split(': ')
        .map((part, index) =>
          index > 0 || atStart ? part.charAt(0) + lowerAscii(part.slice(1)) : lowerAscii(part),
        )
        .join(': ');
    } else {
      result += atStart ? piece.text : lowerPiece(piece);
    }
    atStart = piece.text.endsWith(': ');
  }
  return result;
}

function lowerPiece({ kind, text }: Piece): string {
  if (kind === 'group') return text;
  if (kind === 'plain') return lowerAscii(text);
  return text.replace(/\\([A-Za-z]*)|[A-Z]+/g, (match, word: string | undefined) =>
    word === undefined || FOREIGN_LETTERS.has(word) ? match.toLowerCase() : match,
  );
}

function lowerAscii(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** `text.length$`: braces do not count. */
export function textLength(text: string): number {
  return pieces(text).reduce(
    (sum, piece) => sum + (piece.kind === 'special' ? 1 : [...piece.text.replace(/[{}]/g, '')].length),
    0,
  );
}

/** `text.prefix$`. It counts bytes as BibTeX does, so that labels agree, but never cuts a letter in two. */
export function textPrefix(text: string, length: number): string {
  let count = 0;
  let depth = 0;
  let prefix = '';
  for (const piece of pieces(text)) {
    for (const unit of piece.kind === 'special' ? [piece.text] : piece.text) {
      if (count >= length) return prefix + '}'.repeat(Math.max(depth, 0));
      prefix += unit;
      if (unit === '{') depth++;
      else if (unit === '}') depth--;
      else count += piece.kind === 'special' ? 1 : Buffer.byteLength(unit);
    }
  }
  return prefix;
}

/** `add.period$`. */
export function addPeriod(text: string): string {
  let last = text.length - 1;
  while (text[last] === '}') last--;
  return text === '' || /[.?!]/.test(text.charAt(last)) ? text : `${text}.`;
}

export function withoutPrefix(prefix: string, text: string): string {
  return text.startsWith(prefix) ? text.slice(prefix.length) : text;
}
