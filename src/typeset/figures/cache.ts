import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';

/** Raise it when the same key would give another value. */
const VERSION = 1;

export function digestOf(...parts: readonly (string | Buffer)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part).update('\0');
  return hash.digest('hex');
}

function defaultCacheFolder(): string {
  const { XDG_CACHE_HOME: chosen } = process.env;
  return join(chosen && isAbsolute(chosen) ? chosen : join(homedir(), '.cache'), 'isadoc');
}

/** What `make` gives, kept as JSON under its key. A cache that is damaged or cannot be written costs only time. */
export async function cached<T>(
  folder: string | undefined,
  key: readonly (string | Buffer)[],
  make: () => Promise<T>,
): Promise<T> {
  const place = join(folder ?? defaultCacheFolder(), `figures-${VERSION}`);
  const path = join(place, digestOf(...key));
  try {
    const [digest, json = ''] = readFileSync(path, 'utf8').split('\n');
    if (digest === digestOf(json)) return JSON.parse(json) as T;
  } catch {
    // It is made below.
  }
  const value = await make();
  try {
    const json = JSON.stringify(value);
    const draft = `${path}.${randomUUID()}`;
    mkdirSync(place, { recursive: true });
    writeFileSync(draft, `${digestOf(json)}\n${json}`);
    renameSync(draft, path);
  } catch {
    // The next build makes it again.
  }
  return value;
}
