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
  split?: Split | undefined;
}
