import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The rest of a build waits for these. */
const MOST_OPEN_PAGES = 3;

/** Knows what browsers show of a site, so that they reload when they must and no more often. */
export class Browsers {
  /** Counts the reloads. A page that was served with a lower count has missed one. */
  reloads = 0;
  readonly #folder: string;
  readonly #sendReload: () => void;
  /** What was asked for since the last reload, the latest last. Every open page fetches itself again after one. */
  readonly #fetched = new Map<string, Buffer>();
  readonly #missed = new Map<string, () => boolean>();
  #hasReloadedInBuild = false;

  constructor(folder: string, sendReload: () => void) {
    this.#folder = folder;
    this.#sendReload = sendReload;
  }

  get openPages(): string[] {
    return [...this.#fetched.keys()].filter((path) => path.endsWith('.html')).slice(-MOST_OPEN_PAGES);
  }

  noteFetch(path: string): void {
    this.#fetched.delete(path);
    this.#fetched.set(path, readFileSync(join(this.#folder, path)));
  }

  /** A page that is shown ahead may need a file that only the end of the build brings. */
  noteMiss(address: string, isThere: () => boolean): void {
    this.#missed.set(address, isThere);
  }

  notePagesAhead(): void {
    if (!this.#areOutdated()) return;
    this.#hasReloadedInBuild = true;
    this.#reload();
  }

  noteBuild(hasOtherFaults: boolean): void {
    if (hasOtherFaults || !this.#hasReloadedInBuild || this.#areOutdated()) this.#reload();
    this.#hasReloadedInBuild = false;
  }

  #areOutdated(): boolean {
    const hasChanged = ([path, content]: [string, Buffer]): boolean => {
      const file = join(this.#folder, path);
      return !existsSync(file) || !readFileSync(file).equals(content);
    };
    return [...this.#fetched].some(hasChanged) || [...this.#missed.values()].some((isThere) => isThere());
  }

  #reload(): void {
    this.#fetched.clear();
    this.#missed.clear();
    this.reloads++;
    this.#sendReload();
  }
}
