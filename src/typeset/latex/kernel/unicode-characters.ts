import { constantMacro } from '../../../read/tex/meaning.js';
import { activeName, Cat, type Token } from '../../../read/tex/tokens.js';
import type { Typesetter } from '../typesetter.js';

/**
 * Whether this is a character beyond ASCII that the document has defined. Such a character acts as an active one,
 * but only where it was written in a file: those that isadoc's own macros print stay what they are.
 */
export function isDefinedCharacter({ tex }: Typesetter, { cat, text, stream }: Token): boolean {
  return text > '\x7f' && cat === Cat.Other && stream !== undefined && tex.isDefined(activeName(text));
}

function defineCharacter({ tex }: Typesetter, character: string): void {
  // A definition may print the character itself, in a font that has it.
  const body = tex
    .argument()
    .map((token) => (token.text === character ? { cat: token.cat, text: character } : token));
  if (character > '\x7f' && [...character].length === 1)
    tex.assign(activeName(character), constantMacro(body));
  else
    tex.diagnostics.warn('invalid-character', 'Only one character beyond ASCII can be defined so', tex.at());
}

export function unicodeCharacters(doc: Typesetter): void {
  doc.tex.command('DeclareUnicodeCharacter', () => {
    const code = Number.parseInt(doc.tex.stringArgument(), 16);
    defineCharacter(doc, code >= 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '');
  });
}

export function newunicodechar(doc: Typesetter): void {
  doc.tex.command('newunicodechar', () => defineCharacter(doc, doc.tex.stringArgument()));
}
