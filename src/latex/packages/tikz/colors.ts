import { braced, characters, control } from '../../../tex/tokens.js';
import { findAll } from '../../../tree/walk.js';
import type { Typesetter } from '../../typesetter.js';

/** Defines the colour for real TeX, if the word names one of the document's. */
export function colorDefinition(doc: Typesetter, word: string): string {
  const sample = doc.line([control('color'), ...braced(characters(word)), ...characters('x')]);
  const color = findAll(sample, 'styled')[0]?.font.color;
  return color ? `\\definecolor{${word}}{HTML}{${color.slice(1).toUpperCase()}}` : '';
}
