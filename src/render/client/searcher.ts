import { nearMisses } from '../search/near-misses.js';
import { searchPassages } from '../search/passages.js';
import { parseQuery, type Query, type Term, withoutPunctuation } from '../search/query.js';
import { best, distinct, type Hit, isWholeName, OWN_MANUAL_BONUS, searchNames } from '../search/rank.js';
import type { SearchedManual, SearchIndex } from './search-index.js';

/** `manual` names the manual of a hit that is not in this page's. */
export type PlacedHit = Hit & { manual: string };

export interface Results {
  /** What to mark in the hits. */
  terms: Term[];
  hits: PlacedHit[];
  /** What was searched for in place of a query that found nothing. */
  correction?: string;
  /** How many manuals that may have hits were not loaded. */
  unsearched: number;
  /** Whether further hits were left out. */
  isCut: boolean;
  isFinal: boolean;
}

const HITS_FOR_A_MANUAL = 5;
/** With fewer hits than this, and no name among them, the query may be a slip that the text happens to share. */
const FEW_HITS = 3;
/** For how many spellings of a misspelt word the names are shown. */
const MOST_SPELLINGS = 4;

/** Answers queries from at most `reach` manuals, and forgives punctuation and slips where they would find nothing. */
export class Searcher {
  readonly #index: SearchIndex;
  readonly #reach: number;

  constructor(index: SearchIndex, reach: number) {
    this.#index = index;
    this.#reach = reach;
  }

  /** Gives the hits among the names, and then all. */
  async *search(typed: string): AsyncGenerator<Results> {
    const query = await this.#parse(typed);
    yield await this.#results(query, false);
    const results = await this.#results(query, true);
    const { hits, unsearched } = results;
    const words = withoutPunctuation(query.text);
    if (unsearched > 0 || hits.length >= FEW_HITS || hits.some(({ kind }) => kind !== 'text')) yield results;
    else if (hits.length > 0) yield await this.#withNearNames(results, query);
    else if (words && words !== query.text) yield* this.search(words);
    else yield (await this.#corrected(query)) ?? results;
  }

  async #parse(typed: string): Promise<Query> {
    return parseQuery(typed, new Map((await this.#index.site()).glyphs));
  }

  async #results(query: Query, readsText: boolean): Promise<Results> {
    const index = this.#index;
    const candidates = await index.candidates(query);
    const manuals = candidates.slice(0, this.#reach);
    const limit = HITS_FOR_A_MANUAL * this.#reach;
    const hitsIn = async (manual: SearchedManual): Promise<PlacedHit[]> => {
      const hits = [
        ...best(searchNames(await index.names(manual), query), limit),
        ...(readsText ? searchPassages(await index.passages(manual), query, limit) : []),
      ];
      return hits.map((hit) =>
        manual.folder === index.folder
          ? { ...hit, manual: '', score: hit.score + OWN_MANUAL_BONUS }
          : { ...hit, manual: manual.name },
      );
    };
    const hits = best((await Promise.all(manuals.map(hitsIn))).flat(), limit);
    const unsearched = candidates.length - manuals.length;
    return { terms: query.terms, hits, unsearched, isCut: hits.length === limit, isFinal: readsText };
  }

  /** The results, followed by the names that are near the query if that is one word. */
  async #withNearNames(results: Results, query: Query): Promise<Results> {
    const { hits, terms } = await this.#nearNames(query);
    const all = [...results.hits, ...hits];
    return { ...results, terms: [...results.terms, ...terms], hits: distinct(all, all.length) };
  }

  async #nearNames({ decoded, terms }: Query): Promise<Pick<Results, 'hits' | 'terms'>> {
    const word = decoded.toLowerCase();
    const near = terms.length === 1 ? nearMisses(word, await this.#index.vocabulary(word)) : [];
    const found = await Promise.all(
      near
        .slice(0, MOST_SPELLINGS)
        .filter(({ isName }) => isName)
        .map(async ({ spelling }) => this.#results(await this.#parse(spelling), false)),
    );
    return {
      hits: found.flatMap(({ hits }) => hits.filter(isWholeName)),
      terms: found.flatMap((each) => each.terms),
    };
  }

  /** The results of the query with each unknown word corrected, if there are any. */
  async #corrected(query: Query): Promise<Results | undefined> {
    const words = query.decoded.split(' ');
    const spellings = await Promise.all(words.map((word) => this.#likeliest(word, words.length === 1)));
    const correction = spellings.join(' ');
    if (correction === query.decoded) return undefined;
    const results = await this.#results(await this.#parse(correction), true);
    const near = await this.#nearNames(query);
    const hits = distinct(
      [...results.hits.filter(isWholeName), ...near.hits, ...results.hits],
      HITS_FOR_A_MANUAL * this.#reach,
    );
    return hits.length > 0
      ? { ...results, hits, terms: [...results.terms, ...near.terms], correction }
      : undefined;
  }

  async #likeliest(word: string, isUnknown: boolean): Promise<string> {
    if (!isUnknown && (await this.#results(await this.#parse(word), true)).hits.length > 0) return word;
    const lower = word.toLowerCase();
    return nearMisses(lower, await this.#index.vocabulary(lower))[0]?.spelling ?? word;
  }
}
