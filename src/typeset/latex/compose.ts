import type { Expander } from '../../read/tex/expander.js';
import type { Token } from '../../read/tex/tokens.js';

/** A piece of TeX: isadoc's own as source, or the document's as tokens. */
export type TexPiece = string | readonly Token[] | undefined;

/** The pieces as one list of tokens. Those that are absent are left out. */
export function compose(tex: Expander, ...pieces: readonly TexPiece[]): Token[] {
  return pieces.flatMap((piece) => (typeof piece === 'string' ? tex.tokens(piece) : (piece ?? [])));
}

/** Has the pieces read next. */
export function readNext(tex: Expander, ...pieces: readonly TexPiece[]): void {
  tex.input.push(compose(tex, ...pieces));
}

/** An optional argument as it was written, or nothing if there was none. */
export function bracketed(tex: Expander, argument: readonly Token[] | undefined): Token[] {
  return argument ? compose(tex, '[{', argument, '}]') : [];
}

/** The items as one list of tokens, with the separator between them. */
export function joinedBy(tex: Expander, separator: TexPiece, items: readonly TexPiece[]): Token[] {
  return items.flatMap((item, index) => compose(tex, index > 0 ? separator : undefined, item));
}
