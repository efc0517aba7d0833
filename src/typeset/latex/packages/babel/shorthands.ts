const withDiaeresis = (vowels: string): Record<string, string> =>
  Object.fromEntries(Array.from(vowels, (vowel) => [vowel, `${vowel}\u0308`.normalize()]));

const unchanged = (letters: string): Record<string, string> =>
  Object.fromEntries(Array.from(letters, (letter) => [letter, letter]));

/** They only say where a word may be broken. */
const BREAKS = { '-': '', '|': '', '"': '' };
const GUILLEMETS = { '<': '«', '>': '»' };

/** For each language that has shorthands, what `"` makes of the next character. */
export const SHORTHANDS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  de: {
    ...withDiaeresis('aeiouAEIOU'),
    ...unchanged('cflmnprtCFLMNPRT'),
    ...BREAKS,
    ...GUILLEMETS,
    ...{ s: 'ß', z: 'ß', S: 'SS', Z: 'SZ', '`': '„', "'": '“', '=': '-', '~': '\u2011', '/': '/' },
  },
  es: {
    ...withDiaeresis('uiUI'),
    ...BREAKS,
    ...GUILLEMETS,
    ...{
      a: '.ª',
      o: '.º',
      c: 'ç',
      C: 'Ç',
      y: 'y',
      '`': '“',
      "'": '”',
      '=': '-',
      '~': '-',
      '/': '/',
      '?': '¿',
      '!': '¡',
    },
  },
  nl: { ...withDiaeresis('aeiou'), ...BREAKS, y: 'ij', Y: 'IJ', '`': '„', "'": '”', '~': '\u2011', '/': '/' },
  pt: { ...BREAKS, ...GUILLEMETS },
};
