import { dirname, join } from 'node:path';
import { ask } from '../../base/source/inputs.js';
import { foldersUpFrom } from '../../base/source/paths.js';
import { memo } from './memo.js';

/** A checkout or a copy writes files within moments of each other, in any order. Isabelle takes longer. */
const MOMENT = 2000;

export const isClearlyLater = (time: number, other: number): boolean => time > other + MOMENT;

/** In milliseconds. A file that is not on disk is older than any other. */
export const modified = (path: string): number => ask('modified', path);

/** Tells an edit from a copy by the dates of files. They are asked only about what no text can be compared with. */
export class FileDates {
  /** The dates of what the folder holds, and of the ROOT above it, oldest first. */
  readonly #datesAround: (folder: string) => number[] = memo((folder) => {
    const names = ask('names', folder, '');
    const root = foldersUpFrom(folder)
      .map((above) => join(above, 'ROOT'))
      .find((path) => ask('kind', path) !== undefined);
    const paths = new Set([...names.map((name) => join(folder, name)), ...(root ? [root] : [])]);
    return Array.from(paths, (path) => ask('entryModified', path)).sort((a, b) => a - b);
  });

  /** When the file was last edited, or 0 if it is as old as all around it, so that its date is only that of a copy. */
  edited(path: string): number {
    const time = modified(path);
    const [oldest = 0, second] = this.#datesAround(dirname(path));
    return second === undefined || isClearlyLater(time, oldest) ? time : 0;
  }
}
