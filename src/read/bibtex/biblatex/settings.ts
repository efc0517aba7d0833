/** The options of biblatex, as the document has given them: `maxnames` to `3`. A flag's value is `true`. */
export type BiblatexOptions = ReadonlyMap<string, string>;

export type StyleFamily = 'numeric' | 'alphabetic' | 'authoryear' | 'authortitle' | 'verbose';

/** How many names a list may have, and how many are left of one that has more. */
export interface NameLimits {
  most: number;
  kept: number;
}

export interface BiblatexSettings {
  /** The families of the citations and of the list. */
  cite: StyleFamily;
  list: StyleFamily;
  /** Whether citations are joined, as in the `-comp` styles. */
  isCompact: boolean;
  sorting: string;
  sortsCitations: boolean;
  names: Record<'cite' | 'bib' | 'alpha' | 'sort', NameLimits>;
  mostItems: number;
  initials: boolean;
  /** Whether "van Oak" counts under V. */
  usesPrefix: boolean;
  uniqueNames: 'false' | 'init' | 'full';
  uniqueLists: boolean;
  /** The fields that an option such as `doi=false` leaves out. */
  hidden: ReadonlySet<string>;
  /** `long`, `short`, `year` or `iso`, for `date` and for `urldate`. */
  dateForm: string;
  urlDateForm: string;
  /** Whether a month may be given as a word, which only biber reads. */
  readsMonthNames: boolean;
}

/** The styles that are set as in print. */
export const EXACT_STYLES: RegExp = /^((numeric|authoryear|authortitle)(-comp)?|alphabetic|verbose)$/;

/** The family of a style, or the one that is nearest to it. */
function familyOf(style: string): StyleFamily {
  if (/alpha/.test(style)) return 'alphabetic';
  if (/authoryear|apa|authordate|harvard|abnt$/.test(style)) return 'authoryear';
  if (/authortitle|mla/.test(style)) return 'authortitle';
  return /verbose|notes/.test(style) ? 'verbose' : 'numeric';
}

const SORTING: Readonly<Record<StyleFamily, string>> = {
  numeric: 'nty',
  alphabetic: 'anyt',
  authoryear: 'nyt',
  authortitle: 'nty',
  verbose: 'nty',
};

export function settingsOf(options: BiblatexOptions): BiblatexSettings {
  const last = (...keys: string[]): string | undefined =>
    [...options].findLast(([key]) => keys.includes(key))?.[1];
  const isOn = (fallback: boolean, ...keys: string[]): boolean =>
    (last(...keys) ?? String(fallback)) !== 'false';
  const citeStyle = last('style', 'citestyle') ?? 'numeric';
  const listStyle = last('style', 'bibstyle') ?? 'numeric';
  const [cite, list] = [familyOf(citeStyle), familyOf(listStyle)];
  const limits = (...kinds: string[]): NameLimits => ({
    most: Number(last(...kinds.map((kind) => `max${kind}names`))) || 3,
    kept: Number(last(...kinds.map((kind) => `min${kind}names`))) || 1,
  });
  const isCompact = /comp$|nature/.test(citeStyle);
  const citesNames = cite === 'authoryear' || cite === 'authortitle';
  const initials = isOn(/ieee|apa|abbrv|lncs|nature/.test(listStyle), 'giveninits', 'firstinits');
  const unique = last('uniquename') ?? String(citesNames);
  return {
    cite,
    list,
    isCompact,
    sorting:
      last('sorting') ??
      (/ieee$|unsrt|nature|phys|science|vancouver/.test(listStyle) ? 'none' : SORTING[list]),
    sortsCitations: isOn(isCompact, 'sortcites'),
    names: {
      cite: limits('', 'cite'),
      bib: limits('', 'bib'),
      sort: limits('', 'bib', 'sort'),
      alpha: limits('alpha'),
    },
    mostItems: Number(last('maxitems')) || 3,
    initials,
    usesPrefix: isOn(false, 'useprefix'),
    uniqueNames: unique === 'false' ? 'false' : unique === 'init' || initials ? 'init' : 'full',
    uniqueLists: isOn(citesNames, 'uniquelist'),
    hidden: new Set(['doi', 'url', 'eprint', 'isbn'].filter((field) => !isOn(true, field))),
    dateForm: last('date', 'alldates') ?? 'long',
    readsMonthNames: !last('backend')?.startsWith('bibtex'),
    urlDateForm: last('urldate', 'alldates') ?? 'short',
  };
}
