import { readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { decode } from './decode.js';
import type { Diagnostics, Place } from './diagnostics.js';
import { limits } from './limits.js';
import { SourceFile } from './source-file.js';

/** The one door to the file system for documents: it reads only below the folders that it was given. */
export class SourceTree {
  readonly #roots: string[];
  readonly #diagnostics: Diagnostics;

  readonly #unsaved: ReadonlyMap<string, string>;

  /** `unsaved` gives the text of files that are not on disk, or not as they are there. */
  constructor(
    roots: readonly string[],
    diagnostics: Diagnostics,
    unsaved: ReadonlyMap<string, string> = new Map(),
  ) {
    this.#unsaved = unsaved;
    this.#roots = roots.map(realPath);
    this.#diagnostics = diagnostics;
  }

  isFile(path: string): boolean {
    return stat(path)?.isFile() ?? false;
  }

  isFolder(path: string): boolean {
    return stat(path)?.isDirectory() ?? false;
  }

  allows(path: string): boolean {
    const real = realPath(path);
    return this.#roots.some((root) => contains(root, real));
  }

  /** The names in a folder, in an order that is the same on every machine. */
  list(folder: string): string[] {
    return this.isFolder(folder) && this.allows(folder) ? readdirSync(folder).sort() : [];
  }

  /** The file's bytes, or nothing after a diagnostic at the place that asked for them. */
  bytes(path: string, wantedAt: Place): Buffer | undefined {
    const stats = stat(path);
    if (!stats?.isFile()) {
      this.#diagnostics.error('missing-file', `There is no file ${path}`, wantedAt, this.caseHint([path]));
    } else if (!this.allows(path)) {
      const hint = `Pass --allow ${dirname(realPath(path))} to read it`;
      this.#diagnostics.error('outside-sources', `${path} lies outside the source tree`, wantedAt, hint);
    } else if (stats.size > limits.fileBytes) {
      this.#diagnostics.error('limit-file-size', `${path} is over ${limits.fileBytes} bytes`, wantedAt);
    } else {
      try {
        return readFileSync(path);
      } catch (error) {
        this.#diagnostics.error('unreadable-file', `Cannot read ${path}: ${String(error)}`, wantedAt);
      }
    }
    return undefined;
  }

  read(path: string, wantedAt: Place): SourceFile | undefined {
    const unsaved = this.#unsaved.get(path);
    const bytes = unsaved === undefined ? this.bytes(path, wantedAt) : Buffer.from(unsaved);
    if (!bytes) return undefined;
    const { text, guessed } = decode(bytes);
    if (guessed) {
      this.#diagnostics.note(
        'legacy-encoding',
        'Not UTF-8, so read as Windows-1252',
        path,
        'Save it as UTF-8',
      );
    }
    return new SourceFile(path, text);
  }

  /** Names a file that differs from one of the missing paths in letter case alone. */
  caseHint(paths: readonly string[]): string | undefined {
    for (const path of paths) {
      const found = this.#inAnyCase(path);
      if (found) return `There is ${found}, which differs in letter case`;
    }
    return undefined;
  }

  #inAnyCase(path: string): string | undefined {
    if (stat(path) || dirname(path) === path) return path;
    const folder = this.#inAnyCase(dirname(path));
    const wanted = basename(path).toLowerCase();
    const name = folder && this.list(folder).find((entry) => entry.toLowerCase() === wanted);
    return folder && name ? join(folder, name) : undefined;
  }
}

/** Whether `path` is `folder` or lies below it. */
export function contains(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The path with its symbolic links followed, as far as it exists. */
export function realPath(path: string): string {
  const absolute = resolve(path);
  try {
    return realpathSync.native(absolute);
  } catch {
    const parent = dirname(absolute);
    return parent === absolute ? absolute : join(realPath(parent), basename(absolute));
  }
}

function stat(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    // A name that is too long, or a path through a file, is just a file that is not there.
    return undefined;
  }
}
