import { lstatSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Diagnostics } from '../../base/source/diagnostics.js';
import { type Digests, digestOfFile } from './manifest.js';

/** The folder, within the output, for files that stood in the site's way. */
export const SET_ASIDE = '.isadoc-kept';

/** Moves a file into that folder. An earlier one of its name stays, and this one gets a number if they differ. */
function setAside(output: string, file: string): string {
  const from = join(output, file);
  for (let copy = 1; ; copy++) {
    const to = join(output, SET_ASIDE, copy === 1 ? file : `${file}.${copy}`);
    const taken = lstatSync(to, { throwIfNoEntry: false });
    if (taken?.isFile() && lstatSync(from).isFile() && digestOfFile(to) === digestOfFile(from)) rmSync(from);
    else if (taken) continue;
    else {
      mkdirSync(dirname(to), { recursive: true });
      renameSync(from, to);
    }
    return to;
  }
}

/**
 * Of the files that the next site replaces or drops, sets aside each that is not as isadoc wrote it, and reports it.
 * One that equals its replacement is no loss, and need not be replaced. It gives those.
 */
export function setAsideForeignFiles(
  output: string,
  earlier: Digests,
  next: Digests,
  diagnostics: Diagnostics,
): Set<string> {
  const unchanged = new Set<string>();
  for (const file of new Set([...next.keys(), ...earlier.keys()])) {
    const path = join(output, file);
    const entry = lstatSync(path, { throwIfNoEntry: false });
    if (!entry || entry.isDirectory()) continue;
    // A list of version 1, or of a move that was cut short, has no digests and is taken at its word.
    if (earlier.has(file) && earlier.get(file) === undefined) continue;
    const digest = entry.isFile() && digestOfFile(path);
    if (digest === next.get(file)) unchanged.add(file);
    if (digest === next.get(file) || digest === earlier.get(file)) continue;
    const hint = `It is now ${setAside(output, file)}`;
    if (earlier.has(file))
      diagnostics.once('note', 'kept-file', 'This file was changed after isadoc wrote it', path, hint);
    else {
      const message = 'isadoc did not write this file, and the site has one of the same name';
      diagnostics.once('warning', 'kept-file', message, path, hint);
    }
  }
  return unchanged;
}
