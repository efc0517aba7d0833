/** For each language tag of HTML, the names that babel and polyglossia have for that language. */
const NAMES: Readonly<Record<string, string>> = {
  ca: 'catalan',
  cs: 'czech',
  da: 'danish',
  de: 'german germanb ngerman ngermanb',
  'de-AT': 'austrian naustrian',
  'de-CH': 'swissgerman nswissgerman',
  el: 'greek',
  en: 'english',
  'en-AU': 'australian',
  'en-CA': 'canadian',
  'en-GB': 'british UKenglish',
  'en-NZ': 'newzealand',
  'en-US': 'american USenglish',
  es: 'spanish',
  fi: 'finnish',
  fr: 'french frenchb francais',
  hu: 'hungarian magyar',
  it: 'italian',
  ja: 'japanese',
  la: 'latin',
  nb: 'norsk',
  nl: 'dutch',
  pl: 'polish',
  pt: 'portuguese portuges',
  'pt-BR': 'brazilian brazil',
  ro: 'romanian',
  ru: 'russian',
  sv: 'swedish',
  tr: 'turkish',
  uk: 'ukrainian',
};

export const LANGUAGE_NAMES: readonly string[] = Object.values(NAMES).flatMap((names) => names.split(' '));

/** The tag, such as `de-AT`, of a language that LaTeX knows by a name such as `naustrian`. */
export function languageTag(name: string): string | undefined {
  return Object.entries(NAMES).find(([, names]) => names.split(' ').includes(name))?.[0];
}
