import type { PluggableList } from 'unified';
import type { OwnWords } from '../base/words/words.js';
import type { Split } from '../link/pages.js';
import type { CustomAntiquotation } from '../typeset/antiquotations/custom.js';
import type { MarkdownChoice } from '../typeset/manual/markdown-pages.js';
import type { LibraryOption } from '../typeset/manual/surroundings.js';

export interface LinkedSite {
  /** A copy of that site's `xref.json`. */
  xref: string;
  /** Its address: absolute, or from this site's root, such as `../reference/`. */
  url: string;
}

export interface Theme {
  /** CSS colours. `light-dark(a, b)` gives one for each theme. */
  accent?: string | undefined;
  link?: string | undefined;
  /** Files of CSS to add after isadoc's own. */
  stylesheets?: readonly string[] | undefined;
}

/** A link in the header or the footer. Its address is a whole one, or a path from the site's root. */
export interface TextLink {
  text: string;
  href: string;
}

/** A further tag for the `<head>` of every page. A relative `href` or `src` starts at the site's root. */
export interface HeadTag {
  tag: 'meta' | 'link' | 'script' | 'style';
  attributes?: Readonly<Record<string, string | boolean>> | undefined;
  /** The text of a script or a style. */
  content?: string | undefined;
}

export interface SiteOptions {
  /** Folders with a ROOT or ROOTS, session folders, main `.tex` files, theories, or folders of theories. */
  sources: readonly string[];
  /** The sessions to build; all by default. */
  sessions?: readonly string[] | undefined;
  /** Files and folders to leave out. `*` stands for any part of a name, and `**` for any folders. */
  exclude?: readonly string[] | undefined;
  /** Values for the `$NAME` in the paths of ROOT files and imports, on top of the environment's. */
  variables?: Readonly<Record<string, string>> | undefined;
  /** With `named`, a session that has a main file takes only Markdown files with front matter or that it names. */
  markdown?: MarkdownChoice | undefined;
  /** Whether code shows its comments in `(* … *)`. */
  comments?: boolean | undefined;
  /** The title of the site, and of its manual if it has only one. */
  title?: string | undefined;
  /** A sentence or two about the site, which search engines and social previews show for its first page. */
  description?: string | undefined;
  /** Which of a session's `document_variants` to build; the first by default. */
  variant?: string | undefined;
  /** Tags to keep, drop or fold on top of the variant's, such as `/proof,-ML`. */
  tags?: string | undefined;
  /** LaTeX macros for every manual: files of them, or tables such as `{ pair: '(#1, #2)' }`. */
  macros?: readonly (string | Readonly<Record<string, string>>)[] | undefined;
  /** Further antiquotations, by name. */
  antiquotations?: Readonly<Record<string, CustomAntiquotation>> | undefined;
  /** They run on the content of each of a manual's pages. */
  rehypePlugins?: PluggableList | undefined;
  /** Other sites, into which names link that no manual here defines. */
  links?: readonly LinkedSite[] | undefined;
  /** A tag such as `de`: the language of the site, and of each document that does not name its own. */
  language?: string | undefined;
  /** Changes to the site's own words, or those of a further language: `{ it: { search: 'Cerca' } }`. */
  words?: OwnWords | undefined;
  /** The file of a picture for the header, or one for each theme. */
  logo?: string | { light: string; dark: string } | undefined;
  /** The file of the icon in the browser's tab. */
  favicon?: string | undefined;
  /** The file of the picture in social previews. It needs `baseUrl`. */
  socialImage?: string | undefined;
  headerLinks?: readonly TextLink[] | undefined;
  /** Plain text, or a row of texts and links, at the foot of every page. */
  footer?: string | readonly (string | TextLink)[] | undefined;
  head?: readonly HeadTag[] | undefined;
  /** A folder whose files are copied to the site's root as they are. */
  static?: string | undefined;
  /** For each old address of a page, the new one: `{ 'old.html': 'new.html' }`. */
  redirects?: Readonly<Record<string, string>> | undefined;
  theme?: Theme | undefined;
  /** Further folders that documents may read from. */
  allow?: readonly string[] | undefined;
  /** A folder with the LaTeX that Isabelle wrote, to take the values of antiquotations from. */
  isabelleOutput?: string | undefined;
  /** Folders of theories that manuals import. With the address of Isabelle's HTML for one, names link into that. */
  library?: readonly LibraryOption[] | undefined;
  /** A folder with the HTML that `isabelle build -P` wrote, to take exact links from. */
  browserInfo?: string | undefined;
  /** Where manuals and converted figures are kept between builds. With `false`, nothing is kept or reused. */
  cache?: string | false | undefined;
  /** The site's public address, for canonical links and the sitemap. */
  baseUrl?: string | undefined;
  /** The address under which the sources can be browsed, for a link from each page. */
  sourceUrl?: string | undefined;
  split?: Split | undefined;
  /** Several releases to publish, newest first. Each is a whole site in a folder of its name. */
  releases?: readonly ReleaseOptions[] | undefined;
}

/** A release, with the options in which it differs from the rest of the site. */
export interface ReleaseOptions extends Partial<Omit<SiteOptions, 'releases' | 'baseUrl'>> {
  name: string;
}

export interface BuildOptions extends SiteOptions {
  /** The name of the release that these options are those of. */
  release?: string | undefined;
  /** The file that the options were read from, for the positions of diagnostics about them. */
  configFile?: string | undefined;
}
