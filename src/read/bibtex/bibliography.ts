import type { Diagnostics } from '../../base/source/diagnostics.js';
import type { Excerpt, Location, SourceFile } from '../../base/source/source-file.js';
import type { LabelledEntry } from './labels.js';
import { withLinks } from './links.js';
import { parseDatabases } from './parse.js';
import { selectEntries } from './select.js';
import type { Style } from './style.js';
import { StyleFault } from './style-files/parse.js';
import { runStyle } from './style-files/run.js';
import { plain, STYLES } from './styles.js';

export interface BibliographyRequest {
  databases: SourceFile[];
  style: string;
  styleAt: Location;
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

const ENVIRONMENT = /\\begin\s*\{thebibliography\}\s*\{.*\}|\\end\s*\{thebibliography\}/g;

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

/** Whether the built-in style of this name words its entries as the style's own file does. */
export function isExactStyle(name: string): boolean {
  return STYLES.has(name) && !STYLES.get(name)?.isApproximate;
}

/**
 * What BibTeX writes with a style's own file, without the environment around it, and with the links of each entry.
 * A fault in the file is reported, and gives nothing.
 */
export function runStyleFile(file: SourceFile, request: BibliographyRequest): Excerpt[] | undefined {
  const { databases, cited, diagnostics } = request;
  try {
    const written = runStyle(file.text, (strings) => {
      const { preamble, entries } = parseDatabases(databases, strings, diagnostics);
      return { preamble, entries: selectEntries(entries, cited, diagnostics) };
    });
    return written.map(({ text, entry }) => {
      if (!entry) return { text: text.replace(ENVIRONMENT, ''), at: request.styleAt };
      // Only the stretch with the entry's \bibitem or \harvarditem gets its links.
      const linked = text.includes('item') ? `${withLinks(text.trimEnd(), entry)}\n` : text;
      for (const { code, message, at } of entry.faults) diagnostics.warn(code, message, at);
      return { text: linked, at: entry.at };
    });
  } catch (error) {
    if (!(error instanceof StyleFault)) throw error;
    diagnostics.warn('bibtex-style', `${error.message}, so this style is not used`, file.at(error.offset));
    return undefined;
  }
}

/** The known style that is most like an unknown one, by its name. */
function nearestStyle({ style, citesAuthors }: BibliographyRequest): string {
  const isSorted = !/unsrt|ieee|vancouver|nature|-num/i.test(style);
  if (citesAuthors) return isSorted ? 'plainnat' : 'unsrtnat';
  if (/alpha/i.test(style)) return 'alpha';
  return isSorted ? 'plain' : 'unsrt';
}

function findStyle(request: BibliographyRequest): Style {
  const { styleAt, diagnostics } = request;
  const name = request.style.trim().replace(/\.bst$/, '');
  const known = STYLES.get(name);
  if (known && !known.isApproximate) return known;
  const nearest = nearestStyle(request);
  const message = known
    ? `The entries have the order and the labels of the style "${name}", but not all of its wording`
    : `The bibliography style "${name}" is not known, so "${nearest}" is used and labels may differ from those in print`;
  diagnostics.warn('substituted-bibliography-style', message, styleAt, `Put ${name}.bst beside the document`);
  return known ?? STYLES.get(nearest) ?? plain;
}

function formatEntry(
  { entry, label, yearSuffix = '' }: LabelledEntry,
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
