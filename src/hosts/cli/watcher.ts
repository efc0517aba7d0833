import { type FSWatcher, readdirSync, statSync, watch } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { realPath } from '../../base/source/paths.js';

/** Hidden files, editors' backups and installed packages. */
const UNWATCHED = /^\.|~$|^node_modules$/;

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

/** Watches folders rather than files, since editors save by replacing a file. */
export class Watcher {
  readonly #onChange: () => void;
  #watchers: FSWatcher[] = [];

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** From now on watches these paths, which need not exist, and all that is now below them but not below `skipped`. */
  watch(paths: readonly string[], skipped: readonly string[]): void {
    const earlier = this.#watchers;
    const seen = new Set(skipped.map(realPath));
    const skippedPaths = new Set(skipped.map((path) => resolve(path)));
    this.#watchers = [];

    const watchBelow = (folder: string): void => {
      if (seen.has(realPath(folder))) return;
      seen.add(realPath(folder));
      const counts = (name: string): boolean =>
        !UNWATCHED.test(name) && !skippedPaths.has(resolve(folder, name));
      if (!this.#watchFolder(folder, counts)) return;
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        if (!counts(entry.name)) continue;
        if (entry.isSymbolicLink()) watchPath(realPath(join(folder, entry.name)));
        else if (entry.isDirectory()) watchBelow(join(folder, entry.name));
      }
    };
    const watchPath = (path: string): void => {
      let first = path;
      while (!isFolder(dirname(first)) && dirname(first) !== first) first = dirname(first);
      this.#watchFolder(dirname(first), (name) => name === basename(first));
      if (isFolder(path)) watchBelow(path);
    };

    for (const path of paths) watchPath(resolve(path));
    for (const watcher of earlier) watcher.close();
  }

  close(): void {
    this.watch([], []);
  }

  #watchFolder(folder: string, counts: (name: string) => boolean): boolean {
    try {
      const watcher = watch(folder, (_, name) => {
        if (name === null || counts(name)) this.#onChange();
      });
      this.#watchers.push(watcher.on('error', this.#onChange));
      return true;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT')
        console.error(`Cannot watch ${folder}: ${String(error)}`);
      return false;
    }
  }
}
