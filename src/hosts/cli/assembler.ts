import type { SiteFiles } from '../../site/builder.js';
import type { SitePage } from '../../site/data.js';
import type { Asset } from '../../typeset/figures/settings.js';
import { type FileWriter, loadFileWriter } from './file-writer.js';

/** In characters. Each run of Eleventy has a fixed cost, and holds its files in memory. */
const LARGEST_BATCH = 20_000_000;
/** Batches grow with what has been written, so that a single manual is written while the rest of it is made. */
const GROWTH = 0.25;

/** Has Eleventy write a site's files, in batches. */
export class Assembler {
  readonly #output: string;
  readonly #pages = new Map<string, SitePage>();
  readonly #assets = new Map<string, Asset>();
  #size = 0;
  /** The size at which the files that wait make a batch. */
  #enough: number;
  #writer: Promise<FileWriter> | undefined;
  /** Batches go in order, so that a page that is made again replaces the first. */
  #writing: Promise<void> = Promise.resolve();
  /** Settles when the batch that is waiting for its turn takes its files. */
  #waiting: Promise<unknown> | undefined;
  #isClosed = false;

  /** With `startsAtOnce`, Eleventy starts up while the manuals are read. */
  constructor(output: string, startsAtOnce: boolean) {
    this.#enough = startsAtOnce ? 0 : LARGEST_BATCH;
    this.#output = output;
  }

  add({ pages, assets }: SiteFiles): void {
    if (this.#isClosed) return;
    for (const page of pages) this.#pages.set(page.path, page);
    for (const asset of assets) this.#assets.set(asset.path, asset);
    for (const { content } of [...pages, ...assets]) this.#size += content.length;
    // A failure is met by the next caller that waits.
    if (this.#size >= this.#enough) this.flush().catch(() => {});
  }

  /** Lets the caller go on while one batch is written, but not while a full one waits. */
  async drain(): Promise<void> {
    if (this.#size >= LARGEST_BATCH) await this.#waiting;
  }

  /** Writes all that has been added. */
  flush(): Promise<void> {
    if (!this.#waiting) {
      this.#writer ??= loadFileWriter(this.#output);
      const turn = Promise.all([this.#writer, this.#writing]);
      this.#waiting = turn;
      this.#writing = turn.then(([write]) => write(this.#take()));
    }
    return this.#writing;
  }

  /** Drops what waits and what may yet come. It settles when nothing more will be written. */
  async close(): Promise<void> {
    this.#isClosed = true;
    this.#pages.clear();
    this.#assets.clear();
    await this.#writing.catch(() => {});
  }

  #take(): SiteFiles {
    const files = { pages: [...this.#pages.values()], assets: [...this.#assets.values()] };
    this.#pages.clear();
    this.#assets.clear();
    this.#enough = Math.min(LARGEST_BATCH, this.#enough + GROWTH * this.#size);
    this.#size = 0;
    this.#waiting = undefined;
    return files;
  }
}
