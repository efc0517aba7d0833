import {
  type CatalogPart,
  DATA_PATHS,
  isFirstKey,
  type NameRecord,
  nameKey,
  partOf,
  type SearchPassage,
  type SiteRecord,
  wordsOf,
} from '../search/format.js';
import { parseQuery, type Query, withoutPunctuation } from '../search/query.js';
import { best, type Hit, searchNames, searchPassages } from '../search/rank.js';
import type { DataFiles } from './site-files.js';

export type SearchedManual = SiteRecord['manuals'][number];

export interface Results {
  query: Query;
  /** `manual` names the manual of a hit that is not in this page's. */
  hits: (Hit & { manual: string })[];
  /** How many manuals that may have hits were not loaded. */
  unsearched: number;
  /** Whether further hits were left out. */
  isCut: boolean;
  isFinal: boolean;
}

/** Searches the site, loading no more of it than a query needs. */
export class Searcher {
  readonly #files: DataFiles;
  /** The folder of this page's manual. */
  readonly #folder: string | undefined;

  constructor(files: DataFiles, folder: string | undefined) {
    this.#files = files;
    this.#folder = folder;
  }

  site(): Promise<SiteRecord> {
    return this.#files.load(DATA_PATHS.site);
  }

  names({ folder }: SearchedManual): Promise<NameRecord[]> {
    return this.#files.load(DATA_PATHS.names(folder));
  }

  /** Loads what every search from this page needs. A failure shows when a search meets it again. */
  async prepare(): Promise<void> {
    const site = await this.site().catch(() => undefined);
    const own = site?.manuals.filter(({ folder }) => site.parts === 0 || folder === this.#folder) ?? [];
    await Promise.allSettled([
      site?.parts && this.#files.load(DATA_PATHS.firstKeys),
      ...own.flatMap((manual) => [this.names(manual), this.#passages(manual)]),
    ]);
  }

  /** The manuals that have exactly this name. */
  async defining(name: string): Promise<SearchedManual[]> {
    const { manuals, parts } = await this.site();
    const having = parts > 0 ? await this.#having(nameKey(name), false) : undefined;
    return manuals.filter((_, position) => having?.has(position) ?? true);
  }

  /** Gives the hits among the names, and then those in the text too. It reads at most `reach` manuals. */
  async *search(typed: string, reach: number): AsyncGenerator<Results> {
    const query = parseQuery(typed, new Map((await this.site()).glyphs));
    const candidates = await this.#candidates(query);
    const manuals = candidates.slice(0, reach);
    const limit = 5 * reach;
    let hits: Results['hits'] = [];
    const add = (found: Hit[][]): void => {
      const named = manuals.flatMap(({ folder, name }, index) =>
        (found[index] ?? []).map((hit) =>
          folder === this.#folder ? { ...hit, manual: '', score: hit.score + 5 } : { ...hit, manual: name },
        ),
      );
      hits = best([...hits, ...named], limit);
    };
    const unsearched = candidates.length - manuals.length;
    add(await Promise.all(manuals.map(async (manual) => searchNames(await this.names(manual), query))));
    yield { query, hits, unsearched, isCut: hits.length === limit, isFinal: false };
    add(
      await Promise.all(manuals.map(async (manual) => searchPassages(await this.#passages(manual), query))),
    );
    const words = withoutPunctuation(query.text);
    if (hits.length === 0 && unsearched === 0 && words && words !== query.text)
      yield* this.search(words, reach);
    else yield { query, hits, unsearched, isCut: hits.length === limit, isFinal: true };
  }

  #passages({ folder }: SearchedManual): Promise<SearchPassage[]> {
    return this.#files.load(DATA_PATHS.passages(folder));
  }

  /** This page's manual, then those that define the name or have it in their title, then those with all the words. */
  async #candidates({ text, decoded }: Query): Promise<SearchedManual[]> {
    const { manuals, parts } = await this.site();
    if (parts === 0) return manuals;
    const words = wordsOf(decoded);
    const [defining, having] = await Promise.all([
      Promise.all([text, decoded].map((name) => this.defining(name))),
      Promise.all(words.map((word) => this.#having(word, word.length > 2))),
    ]);
    const possible = manuals.filter((_, position) => having.every((set) => set.has(position)));
    const titled = possible.filter(({ title }) => words.every((word) => title.toLowerCase().includes(word)));
    const own = manuals.filter(({ folder }) => folder === this.#folder);
    return [...new Set([...own, ...defining.flat(), ...titled, ...possible])];
  }

  async #having(wanted: string, asPrefix: boolean): Promise<Set<number>> {
    const path = isFirstKey(wanted)
      ? DATA_PATHS.firstKeys
      : DATA_PATHS.catalog(partOf(wanted, (await this.site()).parts));
    const part = await this.#files.load<CatalogPart>(path);
    return new Set(
      part.flatMap(([key, found]) => ((asPrefix ? key.startsWith(wanted) : key === wanted) ? found : [])),
    );
  }
}
