import { type NearMiss, nearMisses } from '../search/near-misses.js';
import { searchPassages } from '../search/passages.js';
import { parseQuery, type Query, type Term, withoutPunctuation } from '../search/query.js';
import {
  best,
  firstAtEachPlace,
  type Hit,
  isWholeName,
  OWN_MANUAL_BONUS,
  searchNames,
} from '../search/rank.js';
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

/** In milliseconds. The beginning of a word suits other manuals than the word, so their text waits for such a pause. */
const TYPING_PAUSE = 200;

const QUALIFIED_NAME = /^[\w']+(\.[\w']+)+$/;

/** Answers queries from at most `reach` manuals, and forgives punctuation and slips where they would find nothing. */
export class Searcher {
  readonly #index: SearchIndex;
  readonly #reach: number;
  readonly #signal: AbortSignal | undefined;
  readonly #nearMisses = new Map<string, NearMiss[]>();

  /** Once the signal is given, a search throws in place of doing more work. */
  constructor(index: SearchIndex, reach: number, signal?: AbortSignal) {
    this.#index = index;
    this.#reach = reach;
    this.#signal = signal;
  }

  /** Gives the hits among the names, and then all. */
  async *search(typed: string): AsyncGenerator<Results> {
    const query = await this.#parse(typed);
    const named = await this.#inNames(query);
    if (!named.isFinal) yield named;
    const results = await this.#inText(named, query);
    const { hits, unsearched } = results;
    if (unsearched > 0 || hits.length >= FEW_HITS || hits.some(({ kind }) => kind !== 'text')) yield results;
    else if (hits.length > 0) yield await this.#withNearNames(results, query);
    else {
      const words = withoutPunctuation(query.text);
      const hasPunctuation = words !== '' && words !== query.text;
      const corrected =
        !hasPunctuation || QUALIFIED_NAME.test(query.text) ? await this.#corrected(query) : undefined;
      if (!corrected && hasPunctuation) yield* this.search(words);
      else yield corrected ?? results;
    }
  }

  /** Several keys may wait for one file, and only the last of them needs its answer. */
  async #ifStillWanted<T>(loading: Promise<T>): Promise<T> {
    const loaded = await loading;
    this.#signal?.throwIfAborted();
    return loaded;
  }

  async #parse(typed: string): Promise<Query> {
    return parseQuery(typed, new Map((await this.#index.site()).glyphs));
  }

  async #results(typed: string): Promise<Results> {
    const query = await this.#parse(typed);
    return this.#inText(await this.#inNames(query), query);
  }

  #inNames(query: Query): Promise<Results> {
    return this.#gather(query, [], async (manual) => {
      const files = await this.#ifStillWanted(this.#index.namesFor(manual, query));
      return best(
        files.flatMap((names) => searchNames(names, query)),
        this.#limit,
      );
    });
  }

  async #inText(named: Results, query: Query): Promise<Results> {
    if (named.isFinal) return named;
    const results = await this.#gather(query, named.hits, async (manual) => {
      if (this.#signal && !this.#index.expectsTextOf(manual))
        await this.#ifStillWanted(new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE)));
      return searchPassages(await this.#ifStillWanted(this.#index.passages(manual)), query, this.#limit);
    });
    return { ...results, isFinal: true };
  }

  /** The best of the earlier hits and of those that `find` gives for each manual within reach. */
  async #gather(
    query: Query,
    earlier: readonly PlacedHit[],
    find: (manual: SearchedManual) => Promise<Hit[]>,
  ): Promise<Results> {
    const candidates = await this.#ifStillWanted(this.#index.candidates(query));
    const manuals = candidates.slice(0, this.#reach);
    const hitsIn = async (manual: SearchedManual): Promise<PlacedHit[]> =>
      (await find(manual)).map((hit) =>
        manual.folder === this.#index.folder
          ? { ...hit, manual: '', score: hit.score + OWN_MANUAL_BONUS }
          : { ...hit, manual: manual.name },
      );
    const hits = best([...earlier, ...(await Promise.all(manuals.map(hitsIn))).flat()], this.#limit);
    const isCut = hits.length === this.#limit;
    // No hit in the text ranks above a name, so a list that is full of names is final.
    return {
      terms: query.terms,
      hits,
      unsearched: candidates.length - manuals.length,
      isCut,
      isFinal: isCut,
    };
  }

  get #limit(): number {
    return HITS_FOR_A_MANUAL * this.#reach;
  }

  /** The results, followed by the names that are near the query if that is one word. */
  async #withNearNames(results: Results, query: Query): Promise<Results> {
    const { hits, terms } = await this.#nearNames(query);
    const all = [...results.hits, ...hits];
    return { ...results, terms: [...results.terms, ...terms], hits: firstAtEachPlace(all, all.length) };
  }

  async #nearNames({ decoded, terms }: Query): Promise<Pick<Results, 'hits' | 'terms'>> {
    const word = decoded.toLowerCase();
    const near = terms.length === 1 ? await this.#near(word) : [];
    const found = await Promise.all(
      near
        .slice(0, MOST_SPELLINGS)
        .filter(({ isName }) => isName)
        .map(async ({ spelling }) => this.#inNames(await this.#parse(spelling))),
    );
    return {
      hits: found.flatMap(({ hits }) => hits.filter(isWholeName)),
      terms: found.flatMap((each) => each.terms),
    };
  }

  /** The results of the likeliest correction that has any, with the other names that are near. */
  async #corrected(query: Query): Promise<Results | undefined> {
    for (const correction of await this.#corrections(query)) {
      const results = await this.#results(correction);
      if (results.hits.length === 0) continue;
      const near = await this.#nearNames(query);
      const hits = firstAtEachPlace(
        [...results.hits.filter(isWholeName), ...near.hits, ...results.hits],
        this.#limit,
      );
      return { ...results, hits, terms: [...results.terms, ...near.terms], correction };
    }
    return undefined;
  }

  /** For one word, its likeliest spellings. Failing those, the query with each part corrected that finds nothing. */
  async #corrections({ decoded, terms }: Query): Promise<string[]> {
    const spellings = terms.length === 1 ? await this.#spellings(decoded) : [];
    // A name that the text uses and nothing declares is known only by the words between its underscores.
    const parts = decoded.split(terms.length === 1 ? /(_)/ : /( )/);
    if (parts.length === 1 || spellings.length > 0) return spellings;
    const corrected = async (part: string): Promise<string> =>
      /^[_ ]?$/.test(part) || (await this.#results(part)).hits.length > 0
        ? part
        : ((await this.#spellings(part))[0] ?? part);
    const correction = (await Promise.all(parts.map(corrected))).join('');
    return correction === decoded ? [] : [correction];
  }

  /** What the word may have been meant to be. The qualifier of a name stays as it is. */
  async #spellings(word: string): Promise<string[]> {
    const start = QUALIFIED_NAME.test(word) ? word.lastIndexOf('.') + 1 : 0;
    const near = await this.#near(word.slice(start).toLowerCase());
    return near.slice(0, MOST_SPELLINGS).map(({ spelling }) => word.slice(0, start) + spelling);
  }

  async #near(word: string): Promise<NearMiss[]> {
    const near =
      this.#nearMisses.get(word) ?? nearMisses(word, await this.#ifStillWanted(this.#index.vocabulary(word)));
    this.#nearMisses.set(word, near);
    return near;
  }
}
