/** The names of biblatex's strings, in the order in which each language lists its words. */
const KEYS =
  `editor editors translator translators byeditor bytranslator and andothers in volume volumes jourser
  edition chapter page pages version mathesis phdthesis techreport resreport software urlseen nodate inpress
  forthcoming submitted inpreparation prepublished patent sequens sequentes backrefpage backrefpages citedas
  january february march april may june july august september october november december`.split(/\s+/);

export const MONTHS: readonly string[] = KEYS.slice(-12);

export interface BibliographyLanguage {
  /** Its tag in HTML. */
  tag: string;
  /** The short forms, with bars between. */
  words: string;
  /** Dates in words and in figures, with `D`, `M` and `Y` for their parts. */
  longDate: string;
  shortDate: string;
  ordinal(value: number): string;
  serialComma?: boolean;
}

const ENGLISH_ENDINGS: Readonly<Record<string, string>> = { one: 'st', two: 'nd', few: 'rd' };

export const englishOrdinal = (value: number): string =>
  `${value}${ENGLISH_ENDINGS[new Intl.PluralRules('en', { type: 'ordinal' }).select(value)] ?? 'th'}`;

const feminineOrdinal = (value: number): string => `${value}ª`;

const ENGLISH: BibliographyLanguage = {
  tag: 'en',
  words:
    'ed.|eds.|trans.|trans.|ed. by|trans. by|and|et al.|in|vol.|vols.|ser.|ed.|chap.|p.|pp.|version|MA thesis|PhD thesis|tech. rep.|research rep.|comp. software|visited on|n.d.|in press|forthcoming|submitted|in preparation|pre-published|pat.|sq.|sqq.|cit. on p.|cit. on pp.|henceforth cited as|Jan.|Feb.|Mar.|Apr.|May|June|July|Aug.|Sept.|Oct.|Nov.|Dec.',
  longDate: 'M D, Y',
  shortDate: 'M/D/Y',
  ordinal: englishOrdinal,
  serialComma: true,
};

const PORTUGUESE_MONTHS = 'jan.|fev.|mar.|abr.|mai.|jun.|jul.|ago.|set.|out.|nov.|dez.';

const LANGUAGES: readonly BibliographyLanguage[] = [
  ENGLISH,
  { ...ENGLISH, tag: 'en-GB', longDate: 'Dth M Y', shortDate: 'D/M/Y', serialComma: false },
  {
    tag: 'de',
    words:
      'Hrsg.|Hrsg.|Übers.|Übers.|hrsg. von|übers. von|und|u. a.|in|Bd.|Bde.|Ser.|Aufl.|Kap.|S.|S.|Version|Magisterarb.|Diss.|Techn. Ber.|Forschungsber.|Software|besucht am|o. D.|im Druck|im Erscheinen|eingereicht|in Vorbereitung|Vorveröffentlichung|Pat.|f.|ff.|siehe S.|siehe S.|im folgenden zit. als|Jan.|Feb.|März|Apr.|Mai|Juni|Juli|Aug.|Sep.|Okt.|Nov.|Dez.',
    longDate: 'D. M Y',
    shortDate: 'D. M. Y',
    ordinal: (value) => `${value}.`,
  },
  {
    tag: 'fr',
    words:
      'éd.|éd.|trad.|trad.|sous la dir. de|trad. par|et|et al.|in|t.|t.|sér.|éd.|chap.|p.|p.|version|mém. de mast.|thèse de doct.|rapp. tech.|rapp. scient.|logiciel|visité le|s. d.|sous presse|à para.|soumis|en prép.|prépubl.|brev.|sq.|sqq.|cf. p.|cf. p.|ci-après|jan.|fév.|mars|avr.|mai|juin|juill.|août|sept.|oct.|nov.|déc.',
    longDate: 'D M Y',
    shortDate: 'D/M/Y',
    ordinal: (value) => `${value}\\textsuperscript{${value === 1 ? 're' : 'e'}}`,
  },
  {
    tag: 'es',
    words:
      'ed.|eds.|trad.|trads.|ed. por|trad. por|y|et al.|en|vol.|vols.|ép.|ed.|cap.|pág.|págs.|ver.|Tesis de mtría.|Tesis doct.|inf. téc.|rep. de inv.|prog.|visitado|s. f.|en prensa|prox.|enviado|en prep.|prepublicado|pat.|s.|ss.|vid. pág.|vid. págs.|cit. en adelante como|ene.|feb.|mar.|abr.|mayo|jun.|jul.|ago.|sep.|oct.|nov.|dic.',
    longDate: 'D de M de Y',
    shortDate: 'D-M-Y',
    ordinal: (value) => `${value}.ª`,
  },
  {
    tag: 'it',
    words:
      'cur.|cur.|trad.|trad.|a cura di|trad. da|e|et al.|in|vol.|voll.|ser.|ed.|cap.|p.|pp.|ver.|tesi di laurea mag.|tesi di dott.|rapp. tecn.|rapporto di ricerca|software|visitato il|n. d.|in stampa|forthcoming|submitted|in preparation|pre-published|brev.|s.|ss.|cit. a p.|cit. alle pp.|cit. come|gen.|feb.|mar.|apr.|mag.|giu.|lug.|ago.|set.|ott.|nov.|dic.',
    longDate: 'D M Y',
    shortDate: 'D/M/Y',
    ordinal: feminineOrdinal,
  },
  {
    tag: 'pt',
    words: `ed.|eds.|trad.|trad.|ed. por|trad. por|e|et al.|em|vol.|vols.|sér.|ed.|cap.|p.|pp.|versão|tese de mestrado|tese de doutoramento|rel. téc.|rel. de pesquisa|software|acedido em|s. d.|no prelo|no prelo|subm.|em prep.|pré pub.|pat.|sq.|sqq.|ver p.|ver pp.|doravante citado como|${PORTUGUESE_MONTHS}`,
    longDate: 'D de M de Y',
    shortDate: 'D/M/Y',
    ordinal: feminineOrdinal,
  },
  {
    tag: 'pt-BR',
    words: `ed.|ed.|trad.|trad.|ed. por|trad. por|e|et al.|em|vol.|vol.|sér.|ed.|cap.|p.|pp.|versão|diss. de mestr.|tese de dout.|rel. técn.|rel. de pesq.|software|acesso em|s. d.|no prelo|aceito para publicação|submetido|em preparação|pré-publicado|pat.|sq.|sqq.|ver p.|ver pp.|doravante citado como|${PORTUGUESE_MONTHS}`,
    longDate: 'D de M de Y',
    shortDate: 'D/M/Y',
    ordinal: feminineOrdinal,
  },
  {
    tag: 'nl',
    words:
      'red.|red.|vert.|vert.|red. door|vert. door|en|e.a.|in|deel|delen|reeks|ed.|hfdstk.|p.|p.|versie|masterscriptie|proefschrift|tech. rap.|onderzoeksrap.|computersoft.|bezocht op|g.d.|in druk|forthcoming|ingediend|in voorbereiding|voorpublicatie|pat.|sq.|sqq.|zie pag.|zie pag.|verder geciteerd als|jan|feb|mrt|apr|mei|jun|jul|aug|sep|okt|nov|dec',
    longDate: 'D M Y',
    shortDate: 'D-M-Y',
    ordinal: (value) => `${value}${value === 1 || value === 8 || value > 19 ? 'ste' : 'de'}`,
  },
];

/** The words of a bibliography in one language. */
export class BibliographyWords {
  readonly language: BibliographyLanguage;
  readonly #words: Map<string, string>;
  readonly #finalNameDelimiter: ((count: number) => string) | undefined;

  /** `own` has the strings that the document has defined, and `finalNameDelimiter` gives TeX for a list of so many. */
  constructor(
    tag: string,
    own: ReadonlyMap<string, string> = new Map(),
    finalNameDelimiter?: (count: number) => string,
  ) {
    this.#finalNameDelimiter = finalNameDelimiter;
    const withTag = (wanted: string | undefined) => LANGUAGES.find((language) => language.tag === wanted);
    this.language = withTag(tag) ?? withTag(tag.split('-')[0]) ?? ENGLISH;
    const words = this.language.words.split('|');
    this.#words = new Map([...KEYS.map((key, index) => [key, words[index] ?? ''] as const), ...own]);
  }

  /** Where a field may name a string, as `type = {phdthesis}` does, any other text stands for itself. */
  get(key: string): string {
    return this.#words.get(key) ?? key;
  }

  has(key: string): boolean {
    return this.#words.has(key);
  }

  /** "A, B, and C", or "A, B, et al." if there are more. */
  list(items: readonly string[], hasMore: boolean): string {
    const comma = (count: number): string => (this.language.serialComma && items.length >= count ? ',' : '');
    if (hasMore) return `${items.join(', ')}${comma(2)} ${this.get('andothers')}`;
    if (items.length < 2) return items.join('');
    const last = items.at(-1) ?? '';
    return `${items.slice(0, -1).join(', ')}${comma(3)} ${this.#andBefore(last)} ${last}`;
  }

  /** Spanish has "e" for "y" before the sound of an i. */
  #andBefore(word: string): string {
    const and = this.get('and');
    return and === 'y' && /^\{*h?[ií](?![aeo])/i.test(word) ? 'e' : and;
  }

  /** The same for people, before the last of whom the document may want other words. */
  names(items: readonly string[], hasMore: boolean): string {
    if (hasMore || items.length < 2 || !this.#finalNameDelimiter) return this.list(items, hasMore);
    return `${items.slice(0, -1).join(', ')}${this.#finalNameDelimiter(items.length)}${items.at(-1)}`;
  }

  /** "p.~3" or "pp.~3--5". What is no number, range or list of them gets no word. */
  pages(pages: string): string {
    const numeral = /^(\d[\d.]*|[ivxlcdm]+)$/i;
    const parts = pages.split(/\s*(?:-+|[–,;+/]|\\&|\\bibrangedash)\s*/);
    const ranged = pages.replace(/\s*(-+|–)\s*/g, '--');
    if (!parts.every((part) => numeral.test(part))) return pages;
    return `${this.get(parts.length > 1 ? 'pages' : 'page')}~${ranged}`;
  }
}
