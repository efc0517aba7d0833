import type { Expander } from '../../read/tex/expander.js';
import { control } from '../../read/tex/tokens.js';

/** The same words in several languages, each named by a pattern for babel's names of it: `german|austrian`. */
export type BabelTranslations = Readonly<{ english: readonly string[] } & Record<string, readonly string[]>>;

/** The words in the language that is in force, or else in English. */
export function translated(tex: Expander, translations: BabelTranslations): readonly string[] {
  const language = tex.string([control('languagename')]);
  const [, words] = Object.entries(translations).find(([names]) => new RegExp(names).test(language)) ?? [];
  return words ?? translations.english;
}

/** The words of a package that takes its language as an option, which may be the class's. */
export function chosenByOption(
  options: readonly string[],
  translations: BabelTranslations,
): readonly string[] {
  const language = options.findLast((option) => Object.hasOwn(translations, option));
  return translations[language ?? 'english'] ?? [];
}

/** Defines a macro for each of the words, which follows the language until the document redefines it. */
export function defineTranslated(
  tex: Expander,
  macros: readonly string[],
  translations: BabelTranslations,
): void {
  for (const [index, name] of macros.entries())
    tex.expandable(name, () => tex.input.push(tex.tokens(translated(tex, translations)[index] ?? '')));
}
