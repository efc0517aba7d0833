// The files that the build writes for the browser. Both sides import this, so it uses neither Node nor the DOM.

export const DATA_VERSION = 2;

/** A data file is a script that calls this global function, since a page on `file://` can fetch nothing. */
export const RECEIVER = 'isadocData';

/** In these files, an `href` starts at the site's root. */
export interface NameRecord {
  /** An entity's kind, or `section`, `index`, `label`, `citation` or `LISTED`. */
  kind: string;
  logic?: string;
  name: string;
  /** For a declaration: the rest of its long name, and the names that Isabelle generates for it, such as `f_def` and `f.*`. */
  qualifier?: string;
  generates?: string[];
  href: string;
  /** The number and title of its section. */
  place: string;
  gist?: string;
  /** How well this place documents the name, as `link/standing.ts` counts it. */
  standing?: number;
  /** For a listed name: the text that starts with it where it is listed. */
  context?: string;
}

/** The kind of a name that a table or a list gives without defining it. Its `href` is that of its section. */
export const LISTED = 'listed';

/** What a line of code starts with in a passage's text. */
export const CODE_LINE = '\t';

/** The text of one section, or of one item that describes an entity. A paragraph is one line. */
export interface SearchPassage {
  title: string;
  href: string;
  text: string;
}

export interface SearchData {
  names: NameRecord[];
  passages: SearchPassage[];
}

/** The file with which the search of a manual starts. The others are small, so that reading one holds up no key. */
export interface FirstNames {
  /** At least all that a query of one or two characters can find. */
  names: NameRecord[];
  /** How many files have the other declarations, and how many the text. */
  declarationFiles: number;
  passageFiles: number;
}

/** A library has thousands of declarations that begin with one or two letters, and none is meant by so little. */
export const isShort = (text: string): boolean => text.length < 3;

export interface SiteRecord {
  manuals: { name: string; title: string; folder: string }[];
  /** Into how many parts the catalog is cut; none for a single manual. */
  parts: number;
  /** Isabelle's symbols, for queries such as `\<forall>`. */
  glyphs: [name: string, glyph: string][];
}

/** Words, and names after a `=`, each with the positions of the manuals that have it. */
export type CatalogPart = [key: string, manuals: number[]][];

/** For one page: pieces of HTML, and the pieces that make up the preview of each id. */
export interface Previews {
  pieces: string[];
  ids: [id: string, pieces: number[]][];
}

/** A declaration or a section that uses another declaration. */
export type User = [name: string, href: string, kind: string];

/** Who uses what: the address of each declaration, with the positions of its users. */
export interface UsersFile {
  users: User[];
  used: [href: string, users: number[]][];
}

/** The address of each declaration that other manuals use, with the positions of those manuals. */
export type UsingManuals = [href: string, manuals: number[]][];

/** For the cards of a site with several manuals. */
export interface Places {
  manuals: { folder: string; title: string }[];
  /** For each name that is documented in several places, those places with the best first. */
  names: { href: string; section: string }[][];
}

export const DATA_PATHS = {
  places: 'assets/search/places.js',
  site: 'assets/search/site.js',
  catalog: (part: number): string => `assets/search/catalog-${part}.js`,
  /** The entries of all parts that a query of one character asks for. */
  firstKeys: 'assets/search/catalog-first.js',
  names: (folder: string): string => `assets/search/${folder}names.js`,
  declarations: (folder: string, file: number): string => `assets/search/${folder}declarations-${file}.js`,
  passages: (folder: string, file: number): string => `assets/search/${folder}text-${file}.js`,
  /** The users of a page's declarations within its manual. */
  users: (page: string): string => `assets/users/${page.replace(/\.html$/, '')}.js`,
  usingManuals: (folder: string): string => `assets/users/${folder}by.manuals.js`,
  usersIn: (folder: string, usedFolder: string): string =>
    `assets/users/${folder}of.${usedFolder.replace('/', '')}.js`,
  previews: (page: string): string => `assets/previews/${page.replace(/\.html$/, '')}.js`,
};

/** Runs of letters and digits, and single symbols beyond ASCII, in lower case. */
export function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+|[^\0-\x7f\s]/gu) ?? [];
}

export const nameKey = (name: string): string => `=${name.toLowerCase()}`;

export const isFirstKey = (key: string): boolean => /^=?[!-~]$/.test(key);

/** Keys that begin alike share a part, so that the start of a word finds the word. */
export function partOf(key: string, parts: number): number {
  let hash = 0;
  for (const character of key.slice(0, 3)) hash = hash * 131 + character.charCodeAt(0);
  return hash % parts;
}
