import { initial, isShort, joinWords } from '../format-names.js';
import type { Name, NameWord } from '../parse-names.js';
import { pieces } from '../text.js';

const PARTS: Readonly<Record<string, keyof Name>> = { f: 'first', v: 'von', l: 'last', j: 'junior' };

/** Text, the letter of a part (twice for its words in full), what separates its words if that is given, and more text. */
const PIECE = /^((?:[^a-z{}]|\{[^{}]*\})*)([fvlj])(\2)?(?:\{((?:[^{}]|\{[^{}]*\})*)\})?(.*)$/is;

function spelled(words: readonly NameWord[], inFull: boolean, separator: string | undefined): string {
  if (separator !== undefined)
    return words.map((word) => (inFull ? word.text : initial(word))).join(separator);
  // The period after the last initial is the pattern's to write.
  return inFull
    ? joinWords(words, ({ text }) => text)
    : joinWords(words, (word) => `${initial(word)}.`).slice(0, -1);
}

/** `format.name$`: sets a name by a pattern such as `{f.~}{vv~}{ll}{, jj}`. */
export function formatName(name: Name, pattern: string): string {
  return pieces(pattern)
    .map(({ kind, text }) => {
      if (kind === 'plain') return text;
      const [, before, letter = '', twice, separator, after] = PIECE.exec(text.slice(1, -1)) ?? [];
      const part = PARTS[letter.toLowerCase()];
      if (!part) return text.slice(1, -1);
      if (name[part].length === 0) return '';
      const result = before + spelled(name[part], twice !== undefined, separator) + after;
      if (!result.endsWith('~')) return result;
      // One tie at the end is a blank after a long part. Two are a tie in any case.
      const start = result.slice(0, -1);
      return start.endsWith('~') ? start : start + (isShort(start) ? '~' : ' ');
    })
    .join('');
}
