import type { Excerpt } from '../../../base/source/source-file.js';
import { findFile } from '../host.js';
import type { Typesetter } from '../typesetter.js';
import { rawEnvironment } from './verbatim.js';

const writtenFiles = (): Map<string, Excerpt> => new Map();

/** The first of these files that the document has written. */
export function writtenFile(doc: Typesetter, names: readonly string[]): Excerpt | undefined {
  return names.map((name) => doc.state(writtenFiles).get(name)).find(Boolean);
}

/** Files that a document carries within itself. They are kept in memory, and never reach the disk. */
export function fileContents(doc: Typesetter): void {
  doc.environment('filecontents filecontents*', () => {
    const overwrites = /overwrite|force/.test(doc.tex.optionalString() ?? '');
    const name = doc.tex.stringArgument();
    const { text, at } = rawEnvironment(doc);
    if (overwrites || !(findFile(doc.host, [name]) || writtenFile(doc, [name])))
      doc.state(writtenFiles).set(name, { text, at });
  });
}
