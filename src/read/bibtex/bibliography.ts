import type { Diagnostics } from '../../base/source/diagnostics.js';
import type { Excerpt, Location, SourceFile } from '../../base/source/source-file.js';
import type { Labelled } from './labels.js';
import { withLinks } from './links.js';
import { parseDatabases } from './parse.js';
import { selectEntries } from './select.js';
import type { Style } from './style.js';
import { plain, STYLES } from './styles.js';

export interface BibliographyRequest {
  databases: SourceFile[];
  style: string;
  styleAt: Location;
  /** The text of the style's file, if it lies beside the document. */
  styleSource?: string | undefined;
  /** Whether citations may ask for authors and years, as natbib's do. */
  citesAuthors?: boolean;
  /** In order of first citation; `*` stands for `\nocite{*}`. */
  cited: readonly string[];
  diagnostics: Diagnostics;
}

export interface FormattedEntry {
  /** As cited. */
  key: string;
  /** TeX for the optional argument of `\bibitem`. Numbered styles have none. */
  label?: string;
  /** TeX, with `\newblock`. An entry that is part of another listed one has a `\cite` or `\citet` of it. */
  text: string;
  at: Location;
}

/** Does what a run of BibTeX does. Cited keys that have no entry are left out, for the caller to report. */
export function formatBibliography(request: BibliographyRequest): {
  preamble: Excerpt[];
  entries: FormattedEntry[];
} {
  const { databases, cited, diagnostics } = request;
  const style = findStyle(request);
  const { preamble, entries } = parseDatabases(databases, style.strings, diagnostics);
  const arranged = style.arrange(selectEntries(entries, cited, diagnostics));
  return { preamble, entries: arranged.map((item) => formatEntry(item, style, diagnostics)) };
}

/** The known style that is most like an unknown one, by what its file does, or else by its name. */
function nearestStyle({ style, styleSource, citesAuthors }: BibliographyRequest): string {
  const program = styleSource?.replace(/^\s*%.*/gm, '');
  const isSorted = program ? /^\s*SORT\b/im.test(program) : !/unsrt|ieee|vancouver|nature|-num/i.test(style);
  const hasLabels = program === undefined || /\\bibitem ?\[|\\harvarditem/.test(program);
  if (citesAuthors && hasLabels) return isSorted ? 'plainnat' : 'unsrtnat';
  if (program ? hasLabels : /alpha/i.test(style)) return 'alpha';
  return isSorted ? 'plain' : 'unsrt';
}

function findStyle(request: BibliographyRequest): Style {
  const { style, styleAt, diagnostics } = request;
  const known = STYLES.get(style.trim().replace(/\.bst$/, ''));
  if (known) return known;
  const nearest = nearestStyle(request);
  diagnostics.warn(
    'substituted-bibliography-style',
    `The bibliography style "${style}" is not known, so "${nearest}" is used and labels may differ from those in print`,
    styleAt,
    `The known styles are ${[...STYLES.keys()].sort().join(', ')}`,
  );
  return STYLES.get(nearest) ?? plain;
}

function formatEntry(
  { entry, label, yearSuffix = '' }: Labelled,
  style: Style,
  diagnostics: Diagnostics,
): FormattedEntry {
  const { key, at } = entry;
  const text = escapePercent(withLinks(style.layout(entry, style, yearSuffix), entry));
  for (const fault of entry.faults) diagnostics.warn(fault.code, fault.message, fault.at);
  if (!text) diagnostics.warn('empty-bibtex-entry', `The entry "${key}" has nothing to print`, at);
  return { key, ...(label === undefined ? {} : { label: escapePercent(label) }), text, at };
}

/** Outside an address, a bare `%` would make a comment of the rest of the block. */
export function escapePercent(tex: string): string {
  return tex.replace(/\\(?:url|href|path) ?\{[^{}]*|\\.|%/g, (match) => (match === '%' ? '\\%' : match));
}
