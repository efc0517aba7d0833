// A macro's name can have only letters, so Isabelle spells out the other characters of a symbol's or tag's name.

const CHARACTERS = "0123456789_'";
const WORDS = 'ZERO ONE TWO THREE FOUR FIVE SIX SEVEN EIGHT NINE UNDERSCORE PRIME'.split(' ');
const SPELLED_OUT = new RegExp(WORDS.join('|'), 'g');

/** The name as it appears within a macro's name. */
export function macroName(name: string): string {
  if (!/[\d_']/.test(name)) return name;
  return name.replace(/[\d_']/g, (character) => WORDS[CHARACTERS.indexOf(character)] ?? character);
}

/** Undoes `macroName`. */
export function unspelled(name: string): string {
  return name.replace(SPELLED_OUT, (word) => CHARACTERS.charAt(WORDS.indexOf(word)));
}
