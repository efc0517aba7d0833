import type { Typesetter } from '../../typesetter.js';
import { namedColors } from '../color.js';

/** Defines the colour for real TeX, if the word names one of the document's. */
export function colorDefinition(doc: Typesetter, word: string): string {
  const rgb = doc.state(namedColors).get(word);
  return rgb ? `\\definecolor{${word}}{rgb}{${rgb.map((value) => value.toFixed(4))}}` : '';
}
