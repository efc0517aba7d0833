import { lstatSync, readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { homedir } from 'node:os';
import type { Bytes } from './bytes.js';
import { messageOf } from './diagnostics.js';

function stat(path: string, read: typeof statSync = statSync): Stats | undefined {
  try {
    return read(path, { throwIfNoEntry: false });
  } catch {
    // A name that is too long, or a path through a file, is just a file that is not there.
    return undefined;
  }
}

/** The names in a folder as the disk spells them, in an order that is the same on every machine. */
function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    // What a document names within such a folder is reported as missing.
    return [];
  }
}

/** A folder's names with composed accents, by their lower-case forms. */
export function namesByLowerCase(folder: string): Map<string, string> {
  const names = namesIn(folder).map((name) => name.normalize());
  return new Map(names.sort().map((name) => [name.toLowerCase(), name]));
}

/** Honours `SOURCE_DATE_EPOCH`, so that the same input can give the same bytes on another day. */
function buildTime(): Date {
  const seconds = Number(process.env.SOURCE_DATE_EPOCH || Number.NaN);
  return Number.isFinite(seconds) ? new Date(seconds * 1000) : new Date();
}

/**
 * All that a document can learn of the world around it. Each probe tells as little as will do, since a manual is
 * built again when any of its answers changes. Use them through `ask`, which records the answers.
 */
export const PROBES = {
  kind(path: string): 'file' | 'folder' | 'other' | undefined {
    const stats = stat(path);
    return stats && (stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'other');
  },
  size: (path: string): number => stat(path)?.size ?? 0,
  /** A file's bytes, or why they cannot be read. */
  content(path: string): Bytes | { fault: string } {
    try {
      return readFileSync(path);
    } catch (error) {
      return { fault: `Error: ${messageOf(error)}` };
    }
  },
  /** The names in a folder that match a regular expression in any letter case. */
  names(folder: string, pattern: string): string[] {
    const wanted = new RegExp(pattern, 'i');
    return namesIn(folder).filter((name) => wanted.test(name));
  },
  nameInAnyCase: (folder: string, lowerCase: string): string | undefined =>
    namesByLowerCase(folder).get(lowerCase),
  /** The path with its symbolic links followed, if it exists. */
  realPath(path: string): string | undefined {
    try {
      return realpathSync.native(path);
    } catch {
      return undefined;
    }
  },
  /** In milliseconds. A file that is not on disk is older than any other. */
  modified: (path: string): number => stat(path)?.mtimeMs ?? 0,
  /** The same, but of a symbolic link itself. */
  entryModified: (path: string): number => stat(path, lstatSync)?.mtimeMs ?? 0,
  variable: (name: string): string | undefined =>
    Object.hasOwn(process.env, name) ? process.env[name] : name === 'USER_HOME' ? homedir() : undefined,
  /** In UTC, as in `2024-12-31`. */
  day: (): string => buildTime().toISOString().replace(/T.*/, ''),
  /** In UTC, as in `23:59:59`. */
  timeOfDay: (): string => buildTime().toISOString().slice(-13, -5),
};
