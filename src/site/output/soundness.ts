import { basename } from 'node:path';
import type { Diagnostic } from '../../base/source/diagnostics.js';

const DAMAGED_TEXT = /^(unclosed-.*|conflict-markers|lfs-pointer|empty-file)$/;
const UNREADABLE = /^(unreadable-file|limit-file-size)$/;

/** Whether whole manuals or their frames may be missing for this fault, so that a previous site is the better one. */
export function isFundamental(diagnostic: Diagnostic, sources: readonly string[]): boolean {
  const { severity, code, file, line, column } = diagnostic;
  if (['bad-root', 'no-main-file', 'cut-off-main-file'].includes(code)) return true;
  if (/^ROOTS?$/.test(basename(file))) {
    // A theory that cannot be read is reported where ROOT names it, and ROOT itself at its start.
    if (DAMAGED_TEXT.test(code) || (UNREADABLE.test(code) && line === 1 && column === 1)) return true;
  }
  if (severity !== 'error') return false;
  // An empty theory is a warning, and an empty main file an error.
  if (code === 'empty-file') return true;
  return sources.includes(file) && (code === 'missing-file' || code === 'no-documents');
}
