import type { Entry } from './entry.js';
import type { NameForm } from './format-names.js';
import type { Arrangement } from './labels.js';

export interface Style {
  arrange: Arrangement;
  /** The TeX of an entry, without the links that are added for the web. */
  layout: (entry: Entry, style: Style, yearSuffix: string) => string;
  /** The strings that a database may use without defining them. */
  strings: Readonly<Record<string, string>>;
  name: NameForm;
  /** What stands between all names, in place of commas and "and". */
  nameSeparator?: string;
  /** What ends the names that open an entry, in place of a period. */
  afterNames?: string;
  /** The year follows the names, in parentheses. */
  yearFirst?: boolean;
  /** Titles of articles are in quotation marks. */
  quotedTitles?: boolean;
  /** "vol." and "pp." for "volume" and "pages". */
  terse?: boolean;
  /** natbib's changes to the standard wording: ISBN, DOI and URL are printed, and `key` stands in for names. */
  natbib?: boolean;
  /** It has the order and the labels of the style that it stands for, but not all of its wording. */
  isApproximate?: boolean;
}
