import type { Diagnostics } from '../base/source/diagnostics.js';
import { theoryLabel } from '../base/tree/theory-start.js';
import { DEFAULT_LANGUAGE, type Words, wordsIn } from '../base/words/words.js';
import { preferBestEntries } from '../link/best-entries.js';
import { type Outside, type OwnCode, resolveCodeLinks } from '../link/code-links.js';
import type { Collected } from '../link/collected.js';
import { collectCodeNames } from '../link/declarations.js';
import { UniqueNames } from '../link/ids.js';
import { linkManual } from '../link/manual.js';
import { type Page, type Split, splitPages } from '../link/pages.js';
import { resolveLinks } from '../link/resolve.js';
import { linkTools } from '../link/tools.js';
import type { Formulas } from '../render/html/formula-markup.js';
import { HANDLERS } from '../render/html/handlers.js';
import type { RenderContext } from '../render/html/renderer.js';
import type { Manual } from '../typeset/manual/read.js';
import type { Draft } from './manual-pages.js';
import type { SiteOptions } from './options.js';
import type { TheoryList } from './theory-list.js';

// The steps from a manual's tree to what its pages are rendered from. The site and the unified plugin both take them.

/** A manual with its place in the site. */
export interface PlacedManual extends Manual {
  /** Its folder in the site: empty, or a name and a slash. */
  prefix: string;
  /** The pages of the document, in reading order. */
  pages: Page[];
  /** The pages of the files that its theories load. */
  filePages: Page[];
  collected: Collected;
  code: OwnCode;
  /** Only a site has a page for it. */
  theoryList?: TheoryList | undefined;
  /** An abridged manual lacks the code to make its indexes from, so it has those of an earlier build. */
  earlierIndexes?: Draft[];
  language: string;
  words: Words;
}

export interface Placement extends Pick<SiteOptions, 'language' | 'words'> {
  prefix: string;
  /** With `none`, all is one page, and the files that theories load get none. */
  split: Split | 'none';
}

function filePagesOf({ shownFiles }: Manual, prefix: string): Page[] {
  const names = new UniqueNames();
  return shownFiles.map(({ name, nodes }) => {
    // No chapter's page has a dot in its name, and some disks ignore letter case.
    const base = name
      .replace(/^.*\//, '')
      .toLowerCase()
      .replace(/[^\w.-]/g, '-')
      .slice(-80);
    return { path: `${prefix}file.${names.take(base)}.html`, kind: 'body', heading: undefined, nodes };
  });
}

/** Cuts the manual into pages, and gives an address to all that can be linked to. It needs no other manual. */
export function placeManual(manual: Manual, placement: Placement, diagnostics: Diagnostics): PlacedManual {
  const { root, analysis, symbols } = manual;
  const { prefix, split } = placement;
  const language = root.language ?? placement.language ?? DEFAULT_LANGUAGE;
  const words = wordsIn(language, placement.words);
  const onlyPage: Page = {
    path: `${prefix}index.html`,
    kind: 'body',
    heading: undefined,
    nodes: root.children,
  };
  const pages = split === 'none' ? [onlyPage] : splitPages(root, prefix, split, words);
  const filePages = split === 'none' ? [] : filePagesOf(manual, prefix);
  const collected = linkManual(pages, diagnostics);
  const names = collectCodeNames([...pages, ...filePages], collected, (name) => symbols.decode(name));
  const theories = new Map(
    analysis.read.flatMap(({ key, name }) => {
      const label = collected.targets.exact('label', '', theoryLabel(name));
      return label ? [[key, label.address] as const] : [];
    }),
  );
  const code = { ...names, theories, tools: linkTools(collected, names) };
  return { ...manual, prefix, pages, filePages, collected, code, language, words };
}

/** Points each of its links at its target, in the manual or outside it. */
export function resolveManual(
  { collected, code, words }: PlacedManual,
  outside: Outside,
  diagnostics: Diagnostics,
): void {
  resolveCodeLinks(collected, code, outside);
  resolveLinks(collected, outside.entries, words, diagnostics);
  preferBestEntries(collected, outside.entries);
}

export function renderContext(
  { collected, words }: PlacedManual,
  formulas: Formulas,
  diagnostics: Diagnostics,
): RenderContext {
  return { handlers: HANDLERS, formulas, diagnostics, words, manual: collected, rails: new Map() };
}
