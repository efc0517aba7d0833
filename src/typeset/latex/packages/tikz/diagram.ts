import { braced, type Token } from '../../../../read/tex/tokens.js';
import type { Typesetter } from '../../typesetter.js';
import { planPicture, texSetup } from './plan.js';

/** Source for tikz-cd. Tokens are the document's, and go in braces. */
export type Pieces = (string | readonly Token[])[];

export interface Arrow {
  /** Steps to its target, as the letters `u`, `d`, `l` and `r`. */
  way: string;
  /** Each option starts with a comma. */
  options: Pieces;
}

export interface Cell {
  entry: Pieces;
  arrows: Arrow[];
}

/** Plans a commutative diagram of a package that the engine lacks, in the terms of tikz-cd. */
export function planDiagram(doc: Typesetter, rows: readonly Cell[][], options: string, source: string): void {
  const count = (way: string, letter: string): number => way.split(letter).length - 1;
  const arrows = rows.flatMap((cells, row) =>
    cells.flatMap((cell, column) =>
      cell.arrows.map(({ way, options }) => ({
        from: `${row + 1}-${column + 1}`,
        row: row + 1 + count(way, 'd') - count(way, 'u'),
        column: column + 1 + count(way, 'r') - count(way, 'l'),
        options,
      })),
    ),
  );
  // An arrow may point at a cell that is not written, which tikz-cd does not allow.
  const height = arrows.reduce((most, { row }) => Math.max(most, row), rows.length);
  const width = [...rows.map(({ length }) => length), ...arrows.map(({ column }) => column)].reduce(
    (a, b) => Math.max(a, b),
    1,
  );
  const pieces: Pieces = [`[${options}]`];
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++)
      pieces.push(column > 0 ? ' & ' : row > 0 ? ' \\\\ ' : '', ...(rows[row]?.[column]?.entry ?? [[]]));
  }
  for (const { from, row, column, options } of arrows)
    pieces.push(` \\arrow[from=${from},to=${row}-${column}`, ...options, ']');
  doc.state(texSetup).loads.add('\\usepackage{tikz-cd}\\usetikzlibrary{calc}');
  const body = pieces.flatMap((piece) => (typeof piece === 'string' ? doc.tex.tokens(piece) : braced(piece)));
  planPicture(doc, 'tikzcd', body, source);
}
