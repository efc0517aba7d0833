import type { Split } from '../link/pages.js';

export interface SiteOptions {
  /** Folders with a ROOT or ROOTS, session folders, main `.tex` files, theories, or folders of theories. */
  sources: readonly string[];
  /** The sessions to build; all by default. */
  sessions?: readonly string[] | undefined;
  /** The title of a site with several manuals. */
  title?: string | undefined;
  /** Which of a session's `document_variants` to build; the first by default. */
  variant?: string | undefined;
  /** Tags to keep, drop or fold on top of the variant's, such as `/proof,-ML`. */
  tags?: string | undefined;
  /** Files of LaTeX macros to read with every manual. */
  macros?: readonly string[] | undefined;
  /** Further folders that documents may read from. */
  allow?: readonly string[] | undefined;
  /** A folder with the LaTeX that Isabelle wrote, to take the values of antiquotations from. */
  isabelleOutput?: string | undefined;
  /** Folders of theories in which to look for the statements that `@{thm}` names. */
  library?: readonly string[] | undefined;
  /** Where converted figures are kept between builds. */
  cache?: string | undefined;
  /** The site's public address, for canonical links and the sitemap. */
  baseUrl?: string | undefined;
  /** The address under which the sources can be browsed, for a link from each page. */
  sourceUrl?: string | undefined;
  split?: Split | undefined;
}
