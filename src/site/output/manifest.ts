import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { quickDigest } from '../../base/source/inputs.js';
import { MANIFEST } from '../../base/source/paths-below.js';

/** Version 1 has `files` alone. Version 2 adds `digests` and `sound`, and a reader of version 1 can still use it. */
const MANIFEST_VERSION = 2;

/** The files that isadoc wrote into a folder, by their paths within it, with the digests of those that have one. */
export type Digests = Map<string, string | undefined>;

export interface Manifest {
  files: Digests;
  /** Whether they make a site that is worth keeping in the place of one with parts missing. */
  isSound: boolean;
}

export function digestOfFile(path: string): string {
  return quickDigest(readFileSync(path)).slice(0, 12);
}

export function readManifest(output: string): Manifest {
  try {
    const { files, digests, sound } = JSON.parse(readFileSync(join(output, MANIFEST), 'utf8')) as {
      files: unknown[];
      digests?: unknown[];
      sound?: unknown;
    };
    const listed: Digests = new Map();
    for (const [index, file] of files.entries()) {
      const digest = digests?.[index];
      if (typeof file === 'string') listed.set(file, typeof digest === 'string' ? digest : undefined);
    }
    return { files: listed, isSound: sound !== false };
  } catch {
    // Without a list that can be read, nothing here is known to be ours.
    return { files: new Map(), isSound: false };
  }
}

/** Replaces the list at once, and never writes through a link that stands in its place. */
export function writeManifest(output: string, { files, isSound }: Manifest): void {
  const draft = join(output, `${MANIFEST}.new`);
  const data = {
    version: MANIFEST_VERSION,
    sound: isSound,
    files: [...files.keys()],
    digests: [...files.values()],
  };
  rmSync(draft, { force: true });
  writeFileSync(draft, `${JSON.stringify(data)}\n`);
  renameSync(draft, join(output, MANIFEST));
}
