import { Cat } from './tokens.js';

/** Category codes of the ASCII characters. A change makes a copy, so that groups can restore the old table. */
export type Catcodes = Uint8Array;

export function withCatcodes(table: Catcodes, characters: string, cat: number): Catcodes {
  const copy = table.slice();
  for (const character of characters) copy[character.charCodeAt(0)] = cat;
  return copy;
}

function standardCatcodes(): Catcodes {
  const special: Record<string, number> = {
    '\\': Cat.Escape,
    '{': Cat.BeginGroup,
    '}': Cat.EndGroup,
    $: Cat.MathShift,
    '&': Cat.Alignment,
    '\n': Cat.EndOfLine,
    '#': Cat.Parameter,
    '^': Cat.Superscript,
    _: Cat.Subscript,
    ' ': Cat.Space,
    '\t': Cat.Space,
    '\f': Cat.Space,
    '~': Cat.Active,
    '%': Cat.Comment,
  };
  return Uint8Array.from({ length: 128 }, (_, code) => {
    const character = String.fromCharCode(code);
    return (
      special[character] ?? (/[A-Za-z]/.test(character) ? Cat.Letter : code < 32 ? Cat.Ignored : Cat.Other)
    );
  });
}

export const DOCUMENT_CATCODES: Catcodes = standardCatcodes();
export const PACKAGE_CATCODES: Catcodes = withCatcodes(DOCUMENT_CATCODES, '@', Cat.Letter);
