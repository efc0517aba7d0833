import type { Diagnostics } from './diagnostics.js';
import type { SourceFile } from './source-file.js';

/** What a checkout without Git LFS has in the place of a large file. */
const LFS_POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:.*\r?\n)*?oid sha256:/;
/** The format allows no more. */
const LONGEST_POINTER = 1024;

export function isLfsPointer(bytes: Buffer): boolean {
  return bytes.length < LONGEST_POINTER && LFS_POINTER.test(bytes.toString('latin1'));
}

/** Warns of each conflict that a merge has left. One marker alone may be a rule or a quotation, so all three count. */
export function reportConflicts(file: SourceFile, diagnostics: Diagnostics): void {
  if (!file.text.includes('<<<<<<<')) return;
  let start: number | undefined;
  let hasDivider = false;
  for (const { 0: marker, index } of file.text.matchAll(/^(?:<{7}(?= |$)|={7}$|>{7}(?= |$))/gm)) {
    if (marker.startsWith('<')) {
      start = index;
      hasDivider = false;
    } else if (marker.startsWith('=')) hasDivider = true;
    else if (start !== undefined && hasDivider) {
      const hint = 'Keep one side and remove the three markers. To show them as an example, indent them';
      diagnostics.warn('conflict-markers', 'These are the markers of a merge conflict', file.at(start), hint);
      start = undefined;
    }
  }
}

/** After a crash, a file system may leave a file with its length and nothing but zeros in it. */
export function isEmptyText(text: string): boolean {
  return !/[^\s\0]/.test(text);
}
