import { type CacheBounds, CacheFolder, digestOf } from '../../base/cache-folder.js';
import type { CacheOption } from '../../base/cache-option.js';

/** Raise it when the same key would give another value. */
const VERSION = 1;
const BOUNDS: CacheBounds = { bytes: 250e6, entries: 10_000 };

/** What `make` gives, kept as JSON under its key. */
export async function cached<T>(
  cache: CacheOption,
  key: readonly (string | Buffer)[],
  make: () => Promise<T>,
): Promise<T> {
  if (cache === false) return make();
  const folder = new CacheFolder(cache, `figures-${VERSION}`, BOUNDS);
  const name = digestOf(...key);
  const kept = folder.read(name);
  if (kept) return JSON.parse(kept.toString()) as T;
  const value = await make();
  folder.write(name, Buffer.from(JSON.stringify(value)));
  folder.trim();
  return value;
}
