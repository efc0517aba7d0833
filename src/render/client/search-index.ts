import { baseNamesIn } from '../search/declared-names.js';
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
import { otherBeginnings, type Vocabulary } from '../search/near-misses.js';
import { searchable } from '../search/passages.js';
import { singularsOf } from '../search/plurals.js';
import { matches, type Query } from '../search/query.js';
import { inLowerCase } from '../search/rank.js';
import type { DataFiles } from './site-files.js';

export type SearchedManual = SiteRecord['manuals'][number];

/** A catalog of no more parts than this is read whole to correct a word. */
const FEW_PARTS = 8;

/** The search's files. It loads no more of them than a question needs. */
export class SearchIndex {
  readonly #files: DataFiles;
  /** The folder of this page's manual. */
  readonly folder: string | undefined;

  constructor(files: DataFiles, folder: string | undefined) {
    this.#files = files;
    this.folder = folder;
  }

  site(): Promise<SiteRecord> {
    return this.#files.load(DATA_PATHS.site);
  }

  names({ folder }: SearchedManual): Promise<NameRecord[]> {
    return this.#files.load(DATA_PATHS.names(folder));
  }

  passages({ folder }: SearchedManual): Promise<SearchPassage[]> {
    return this.#files.load(DATA_PATHS.passages(folder));
  }

  /** Loads what every search from this page needs, and puts it in lower case. */
  async prepare(): Promise<void> {
    const { parts } = await this.site();
    await Promise.all([
      parts > 0 && this.#files.load(DATA_PATHS.firstKeys),
      ...(await this.#own()).flatMap((manual) => [
        this.names(manual).then(inLowerCase),
        this.passages(manual).then((passages) => passages.map(searchable)),
      ]),
    ]);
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
    let names: string[] = [];
    const keys: [string, number][] = [];
    for (const manual of await this.#own()) {
      names = names.concat(inLowerCase(await this.names(manual)));
      if (parts > 0) continue;
      for (const passage of await this.passages(manual))
        for (const other of wordsBeginningAs(word, searchable(passage))) keys.push([other, 1]);
    }
    const wanted =
      parts <= FEW_PARTS
        ? Array(parts).keys()
        : new Set([word, ...otherBeginnings(word).map(nameKey)].map((key) => partOf(key, parts)));
    const loading = Array.from(wanted, (part) => this.#files.load<CatalogPart>(DATA_PATHS.catalog(part)));
    for (const part of await Promise.all(loading))
      for (const [key, manuals] of part) keys.push([key, manuals.length]);
    return { names, keys };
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
    const part = await this.#files.load<CatalogPart>(path);
    return part.flatMap(([key, found]) =>
      (asPrefix ? key.startsWith(wanted) : key === wanted) ? found : [],
    );
  }
}

/** The words of the text that share their first three letters with this one, as those in a part of the catalog do. */
function wordsBeginningAs(word: string, text: string): string[] {
  return matches(text, [word.slice(0, 3)], 30).flatMap(({ start }) =>
    wordsOf(text.slice(start, start + word.length + 12)).slice(0, 1),
  );
}
