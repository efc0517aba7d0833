import { createHash, randomUUID } from 'node:crypto';
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';

export interface CacheBounds {
  bytes: number;
  entries: number;
}

const DIGEST_LENGTH = 64;
/** An entry, or the draft of one that a killed build has left. Nothing else in the folder is ever removed. */
const OWN_FILE = /^[\da-f]{64}(\.[\da-f-]{36})?$/;

export function digestOf(...parts: readonly (string | Uint8Array)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part).update('\0');
  return hash.digest('hex');
}

function defaultCacheFolder(): string {
  const { XDG_CACHE_HOME: chosen } = process.env;
  return join(chosen && isAbsolute(chosen) ? chosen : join(homedir(), '.cache'), 'isadoc');
}

/**
 * A folder of the cache. An entry is a file named by its key, with the digest of its content on the first line. One
 * that is damaged or cannot be written costs only time, and several builds may use the folder at once.
 */
export class CacheFolder {
  readonly #path: string;
  readonly #bounds: CacheBounds;

  constructor(cache: string | undefined, name: string, bounds: CacheBounds) {
    this.#path = join(cache ?? defaultCacheFolder(), name);
    this.#bounds = bounds;
  }

  /** `key` is from `digestOf`. */
  read(key: string): Buffer | undefined {
    const path = join(this.#path, key);
    const entry = unlessItFails(() => readFileSync(path));
    const content = entry?.subarray(DIGEST_LENGTH + 1);
    if (!content || entry?.toString('latin1', 0, DIGEST_LENGTH) !== digestOf(content)) return undefined;
    // The date of an entry says when it was last of use.
    unlessItFails(() => utimesSync(path, new Date(), new Date()));
    return content;
  }

  write(key: string, content: Uint8Array): void {
    const path = join(this.#path, key);
    const draft = `${path}.${randomUUID()}`;
    unlessItFails(() => {
      mkdirSync(this.#path, { recursive: true });
      writeFileSync(draft, Buffer.concat([Buffer.from(`${digestOf(content)}\n`), content]));
      renameSync(draft, path);
    });
    // On a full disk, half a draft would take the room that the site needs.
    unlessItFails(() => rmSync(draft, { force: true }));
  }

  /** Removes the entries that were used longest ago, until the rest are within the bounds. */
  trim(): void {
    const names = unlessItFails(() => readdirSync(this.#path)) ?? [];
    const entries = names
      .filter((name) => OWN_FILE.test(name))
      .map((name) => join(this.#path, name))
      .flatMap((path) => unlessItFails(() => ({ path, stats: statSync(path) })) ?? [])
      .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
    let bytes = 0;
    for (const [position, { path, stats }] of entries.entries()) {
      bytes += stats.size;
      if (bytes > this.#bounds.bytes || position >= this.#bounds.entries) unlessItFails(() => rmSync(path));
    }
  }
}

function unlessItFails<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
