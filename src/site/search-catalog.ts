import type { Asset } from '../figures/images.js';
import { Symbols } from '../isabelle/symbols.js';
import { append } from '../link/multimap.js';
import {
  type CatalogPart,
  DATA_PATHS,
  nameKey,
  partOf,
  type SearchData,
  type SiteRecord,
  wordsOf,
} from '../search/format.js';
import { dataFile } from './data-file.js';
import type { ManualSummary } from './summary.js';

const KEYS_IN_A_PART = 4000;

function glyphs(): SiteRecord['glyphs'] {
  const symbols = new Symbols();
  return symbols.printed.flatMap((name): SiteRecord['glyphs'] => {
    const glyph = symbols.glyph(name);
    return glyph ? [[name, glyph]] : [];
  });
}

/** Which manuals have which words, so that a search across many loads only those that can answer it. */
export class Catalog {
  readonly #manuals: SiteRecord['manuals'];
  readonly #keys = new Map<string, number[]>();

  constructor(summaries: readonly ManualSummary[]) {
    this.#manuals = summaries.map(({ name, title, prefix }) => ({ name, title, folder: prefix }));
  }

  add(position: number, { names, passages }: SearchData): void {
    if (this.#manuals.length === 1) return;
    const keys = new Set(names.map(({ name }) => nameKey(name)));
    for (const text of [...names.map(({ name }) => name), ...passages.map((passage) => passage.text)])
      for (const word of wordsOf(text)) keys.add(word);
    // A copy, since a piece of a string keeps the whole of it in memory.
    for (const key of keys) append(this.#keys, this.#keys.has(key) ? key : structuredClone(key), position);
  }

  assets(): Asset[] {
    const count = Math.ceil(this.#keys.size / KEYS_IN_A_PART);
    const parts = Array.from({ length: count }, (): CatalogPart => []);
    for (const entry of this.#keys) parts[partOf(entry[0], count)]?.push(entry);
    const site: SiteRecord = { manuals: this.#manuals, parts: count, glyphs: glyphs() };
    return [
      dataFile(DATA_PATHS.site, site),
      ...parts.map((part, index) => dataFile(DATA_PATHS.catalog(index), part)),
    ];
  }
}
