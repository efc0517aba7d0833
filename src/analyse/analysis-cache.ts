import type { SourceFile } from '../base/source/source-file.js';
import type { ParsedTheory } from '../read/isabelle/parsed-theory.js';
import type { TheoryAnalysis } from './theory-analysis.js';

/** An analysis, with all that it was made from. */
export interface KeptAnalysis extends TheoryAnalysis {
  file: SourceFile;
  parsed: ParsedTheory;
  /** The theory's origin and the digests of its imports, as one string to compare. */
  context: string;
  /** The text of each file that it loads, by the path as written. One that was not at hand has none. */
  loaded: ReadonlyMap<string, string | undefined>;
  /** It changes whenever anything does that an importing theory could see. */
  digest: string;
}

/** Characters of theory text. The analyses take about five bytes for each. */
const CAPACITY = 30_000_000;

/** Keeps the latest analyses, so that neither the next manual nor the next preview has to make them again. */
export class AnalysisCache {
  /** The one that was used longest ago comes first. */
  readonly #kept = new Map<string, KeptAnalysis>();
  #size = 0;

  get(key: string): KeptAnalysis | undefined {
    return this.#kept.get(key);
  }

  set(key: string, analysis: KeptAnalysis): void {
    this.#delete(key);
    this.#kept.set(key, analysis);
    this.#size += analysis.file.text.length;
    for (const oldest of this.#kept.keys()) {
      if (this.#size <= CAPACITY) break;
      this.#delete(oldest);
    }
  }

  /** What each name refers to takes most of the room, and is of use only to the manual that shows the theory. */
  dropUsesExcept(keys: ReadonlySet<string>): void {
    for (const [key, analysis] of this.#kept)
      if (analysis.uses && !keys.has(key)) this.#kept.set(key, { ...analysis, uses: undefined });
  }

  #delete(key: string): void {
    this.#size -= this.#kept.get(key)?.file.text.length ?? 0;
    this.#kept.delete(key);
  }
}
