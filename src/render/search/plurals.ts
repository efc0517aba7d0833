/** English plural endings, each with the ending of its singular. Several may fit one word. */
const ENDINGS: readonly [plural: RegExp, singular: string][] = [
  [/(?<![siu])s$/, ''],
  [/(?<=s|x|z|ch|sh)es$/, ''],
  [/ies$/, 'y'],
  [/ices$/, 'ex'],
  [/ices$/, 'ix'],
  [/ses$/, 'sis'],
  [/mata$/, 'ma'],
  [/mata$/, 'maton'],
  [/lae$/, 'la'],
  [/li$/, 'lus'],
];

/** A shorter singular is more often another word, as `ha` is for `has`. */
const SHORTEST = 3;

/** What the singular of a word in lower case may be. A wrong guess is no word, so it finds nothing. */
export function singularsOf(word: string): string[] {
  return ENDINGS.filter(([plural]) => plural.test(word))
    .map(([plural, singular]) => word.replace(plural, singular))
    .filter(({ length }) => length >= SHORTEST);
}
