import { baseNamesIn } from '../search/declared-names.js';
import {
  type CatalogPart,
  DATA_PATHS,
  type FirstNames,
  isFirstKey,
  isShort,
  type NameRecord,
  nameKey,
  partOf,
  type SearchPassage,
  type SiteRecord,
  wordsOf,
} from '../search/format.js';
import { otherBeginnings, type Vocabulary } from '../search/near-misses.js';
import { searchable } from '../search/passages.js';
import { singularsOf } from '../search/plurals.js';
import { matches, type Query } from '../search/query.js';
import { inLowerCase } from '../search/rank.js';
import type { DataFiles } from './site-files.js';

export type SearchedManual = SiteRecord['manuals'][number];

/** A catalog with no more parts than this is small enough to be read whole. */
const FEW_PARTS = 8;
/** So are the manuals of such a site, if they are as few as this: a first key would ask for half of them anyway. */
const FEW_MANUALS = 16;

const countTo = (count: number): number[] => [...Array(count).keys()];

/** Settles in a task of its own, after those that answer a key. */
function afterUrgentWork(): Promise<void> {
  if ('scheduler' in globalThis) return scheduler.postTask(() => {}, { priority: 'background' });
  return new Promise((resolve) => setTimeout(resolve));
}

/** The search's files. Each is put in lower case as it arrives, since all at once would hold up a key. */
export class SearchIndex {
  readonly #files: DataFiles;
  /** The folders of the manuals whose text has been loaded, or will be in any case. */
  readonly #withText = new Set<string>();
  /** The folder of this page's manual. */
  readonly folder: string | undefined;

  constructor(files: DataFiles, folder: string | undefined) {
    this.#files = files;
    this.folder = folder;
  }

  site(): Promise<SiteRecord> {
    return this.#files.load(DATA_PATHS.site);
  }

  /** The manual's names, as they are in its files. */
  async names(manual: SearchedManual): Promise<NameRecord[][]> {
    const { names, declarationFiles } = await this.#firstNames(manual);
    const load = async (file: number): Promise<NameRecord[]> => {
      const declarations = await this.#files.load<NameRecord[]>(DATA_PATHS.declarations(manual.folder, file));
      inLowerCase(declarations);
      return declarations;
    };
    return [names, ...(await Promise.all(countTo(declarationFiles).map(load)))];
  }

  /** Those of the manual's names that the query can find. */
  async namesFor(manual: SearchedManual, { decoded }: Query): Promise<NameRecord[][]> {
    return isShort(decoded) ? [(await this.#firstNames(manual)).names] : this.names(manual);
  }

  expectsTextOf({ folder }: SearchedManual): boolean {
    return this.#withText.has(folder);
  }

  async passages(manual: SearchedManual): Promise<SearchPassage[]> {
    this.#withText.add(manual.folder);
    const { passageFiles } = await this.#firstNames(manual);
    const load = async (file: number): Promise<SearchPassage[]> => {
      const path = DATA_PATHS.passages(manual.folder, file);
      const passages = await this.#files.load<SearchPassage[]>(path, afterUrgentWork);
      for (const passage of passages) searchable(passage);
      return passages;
    };
    return (await Promise.all(countTo(passageFiles).map(load))).flat();
  }

  /** Loads this page's manual, or all of a small site, in the order in which the keys of a query need it. */
  async prepare(): Promise<void> {
    const { manuals, parts } = await this.site();
    const isSmall = parts <= FEW_PARTS && manuals.length <= FEW_MANUALS;
    const wanted = isSmall ? manuals : await this.#own();
    for (const { folder } of wanted) this.#withText.add(folder);
    const catalog = isSmall ? countTo(parts).map(DATA_PATHS.catalog) : [];
    await Promise.all([
      parts > 0 && this.#catalog(DATA_PATHS.firstKeys),
      ...wanted.map((manual) => this.#firstNames(manual)),
    ]);
    await Promise.all([
      ...catalog.map((path) => this.#catalog(path)),
      ...wanted.map((manual) => this.names(manual)),
    ]);
    await Promise.all(wanted.map((manual) => this.passages(manual)));
  }

  /** The manuals that have exactly this name. */
  async defining(name: string): Promise<SearchedManual[]> {
    const { manuals, parts } = await this.site();
    if (parts === 0) return manuals;
    const having = (
      await Promise.all(baseNamesIn(name).map((each) => this.#having(nameKey(each), false)))
    ).flat();
    return manuals.filter((_, position) => having.includes(position));
  }

  /** This page's manual, then those that define the name or have it in their title, then those with all the words. */
  async candidates({ text, decoded, terms }: Query): Promise<SearchedManual[]> {
    const { manuals, parts } = await this.site();
    if (parts === 0) return manuals;
    const singulars = terms.length === 1 ? (terms[0]?.singulars ?? []) : [];
    const words = wordsOf(decoded);
    const [defining, having] = await Promise.all([
      Promise.all([text, decoded, ...singulars].map((name) => this.defining(name))),
      Promise.all(words.map((word) => this.#havingWord(word))),
    ]);
    const possible = manuals.filter((_, position) => having.every((set) => set.has(position)));
    const titled = possible.filter(({ title }) => words.every((word) => title.toLowerCase().includes(word)));
    return [...new Set([...(await this.#own()), ...defining.flat(), ...titled, ...possible])];
  }

  /** The names and words among which to look for what a misspelt word was meant to be. */
  async vocabulary(word: string): Promise<Vocabulary> {
    const { parts } = await this.site();
    const own = await this.#own();
    const files = (await Promise.all(own.map((manual) => this.names(manual)))).flat();
    const names = ([] as string[]).concat(...files.map(inLowerCase));
    if (parts === 0) {
      const passages = await Promise.all(own.map((manual) => this.passages(manual)));
      return { names, words: wordsBeginningAs(word, passages.flat()) };
    }
    const wanted =
      parts <= FEW_PARTS
        ? countTo(parts)
        : new Set([word, ...otherBeginnings(word).map(nameKey)].map((key) => partOf(key, parts)));
    const loaded = await Promise.all(Array.from(wanted, (part) => this.#catalog(DATA_PATHS.catalog(part))));
    return { names, catalog: ([] as CatalogPart).concat(...loaded) };
  }

  #firstNames({ folder }: SearchedManual): Promise<FirstNames> {
    return this.#files.load(DATA_PATHS.names(folder));
  }

  #catalog(path: string): Promise<CatalogPart> {
    return this.#files.load(path);
  }

  async #own(): Promise<SearchedManual[]> {
    const { manuals, parts } = await this.site();
    return manuals.filter(({ folder }) => parts === 0 || folder === this.folder);
  }

  /** The positions of the manuals that have a word that begins so, or its singular. */
  async #havingWord(word: string): Promise<Set<number>> {
    const found = await Promise.all([
      this.#having(word, word.length > 2),
      ...singularsOf(word).map((singular) => this.#having(singular, false)),
    ]);
    return new Set(found.flat());
  }

  async #having(wanted: string, asPrefix: boolean): Promise<number[]> {
    const path = isFirstKey(wanted)
      ? DATA_PATHS.firstKeys
      : DATA_PATHS.catalog(partOf(wanted, (await this.site()).parts));
    const part = await this.#catalog(path);
    return part
      .filter((entry) => (asPrefix ? entry[0].startsWith(wanted) : entry[0] === wanted))
      .flatMap(([, manuals]) => manuals);
  }
}

/** The words of the text that share their first three letters with this one, as those in a part of the catalog do. */
function wordsBeginningAs(word: string, passages: readonly SearchPassage[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const text of passages.map(searchable)) {
    for (const { start } of matches(text, [word.slice(0, 3)], 30)) {
      const [other = ''] = wordsOf(text.slice(start, start + word.length + 12));
      counts.set(other, (counts.get(other) ?? 0) + 1);
    }
  }
  return counts;
}
