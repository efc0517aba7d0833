import { dirname, join } from 'node:path';
import { Diagnostics } from '../base/source/diagnostics.js';
import { SourceTree } from '../base/source/source-tree.js';
import type { ManualSource } from '../typeset/manual/discover.js';

/** The antiquotations that define an entity, and the macros of Isabelle's manuals that do. */
const DEFINITION =
  /@\{\s*(?:\w+_def|define_ML\w*|index_ML\w*)\b|\\<\^(?:\w+_def|define_ML\w*)>|\\index(?:def|outer|isar)/;
const SOURCE_FILE = /\.(thy|tex|md)$/i;

/**
 * Whether a glance at a manual's sources shows that it may have entries which other manuals link to. Only typesetting
 * can tell for sure, since macros can define entities. A wrong answer costs time, but changes no page.
 */
export function mayHaveEntries({ session, main, theories, markdown = [], roots }: ManualSource): boolean {
  const files = new SourceTree(roots, new Diagnostics());
  const folders = [
    ...(session ? [...session.folders, join(session.folder, 'document')] : []),
    ...(main ? [dirname(main)] : []),
  ];
  const inFolders = folders.flatMap((folder) => files.list(folder).map((name) => join(folder, name)));
  const listed = session?.theories.map(({ text }) => join(session.folder, `${text}.thy`)) ?? [];
  return [...new Set([...theories, ...markdown, ...inFolders, ...listed])].some(
    (path) => SOURCE_FILE.test(path) && DEFINITION.test(files.bytes(path, path)?.toString('latin1') ?? ''),
  );
}
