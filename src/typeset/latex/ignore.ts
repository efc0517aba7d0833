import type { Expander } from '../../read/tex/expander.js';
import { acceptKeyword, readDimension, readGlue, readNumber } from '../../read/tex/quantities.js';

const SKIPPERS: Readonly<Record<string, (tex: Expander) => unknown>> = {
  s: (tex) => tex.star(),
  o: (tex) => tex.optional(),
  p: (tex) => tex.optional('(', ')'),
  m: (tex) => tex.argument(),
  n: readNumber,
  d: readDimension,
  g: readGlue,
  '=': (tex) => acceptKeyword(tex, '='),
};

/** Reads arguments by a signature of letters: star, optional, parenthesised, mandatory, number, dimension, glue, `=`. */
export function skipArguments(tex: Expander, signature: string): void {
  for (const letter of signature) SKIPPERS[letter]?.(tex);
}

/** Defines commands that only shape paper, by signature: `{ om: 'setlist', '': 'sloppy fussy' }`. */
export function ignore(tex: Expander, namesBySignature: Readonly<Record<string, string>>): void {
  for (const [signature, names] of Object.entries(namesBySignature)) {
    tex.command(names, () => skipArguments(tex, signature));
  }
}
