import { dimensionIn, EM, POINT } from '../../read/tex/quantities.js';
import type { Token } from '../../read/tex/tokens.js';
import type { Typesetter } from './typesetter.js';

/** The width of the text on paper, against which absolute widths are measured. */
export const TEXT_WIDTH: number = 390 * POINT;

/** A width as a share of the line that it stands in. */
export function shareOfLine(doc: Typesetter, tokens: readonly Token[]): number | undefined {
  const share = dimensionIn(doc.tex, tokens) / (doc.tex.registers.get('linewidth') || TEXT_WIDTH);
  return share > 0 ? Math.min(1, Number(share.toFixed(3))) : undefined;
}

export function inEm(scaledPoints: number): number {
  return Number((scaledPoints / EM).toFixed(2));
}
