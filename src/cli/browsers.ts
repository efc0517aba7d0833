import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The rest of a build waits for these. */
const MOST_OPEN_PAGES = 3;

/** Knows what browsers show of a site, so that they reload when they must and no more often. */
export class Browsers {
  readonly #folder: string;
  readonly #sendReload: () => void;
  /** What was fetched since the last reload, the latest last. Every open page fetches itself again after one. */
  readonly #fetched = new Map<string, Buffer>();
  /** A page does not listen for reloads until it has loaded. */
  #page: 'listening' | 'loading' | 'missedReload' = 'listening';
  #hasReloadedInBuild = false;

  constructor(folder: string, sendReload: () => void) {
    this.#folder = folder;
    this.#sendReload = sendReload;
  }

  get openPages(): string[] {
    return [...this.#fetched.keys()].filter(isPage).slice(-MOST_OPEN_PAGES);
  }

  noteFetch(path: string): void {
    this.#fetched.delete(path);
    this.#fetched.set(path, readFileSync(join(this.#folder, path)));
    if (isPage(path)) this.#page = 'loading';
  }

  noteListening(): void {
    const hasMissed = this.#page === 'missedReload';
    this.#page = 'listening';
    if (hasMissed) this.#reload();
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
    return [...this.#fetched].some(([path, content]) => {
      const file = join(this.#folder, path);
      return !existsSync(file) || !readFileSync(file).equals(content);
    });
  }

  #reload(): void {
    this.#fetched.clear();
    if (this.#page === 'loading') this.#page = 'missedReload';
    this.#sendReload();
  }
}

function isPage(path: string): boolean {
  return path.endsWith('.html');
}
