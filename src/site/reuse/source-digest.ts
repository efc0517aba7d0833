import { basename } from 'node:path';
import { quickDigest } from '../../base/source/inputs.js';
import { SourceFile } from '../../base/source/source-file.js';
import type { Session } from '../../read/isabelle/root-file.js';
import type { ManualSource } from '../../typeset/manual/discover.js';

/** A digest of plain data, which may hold maps, sets and places in files. */
export function digestOfData(data: unknown): string {
  return quickDigest(JSON.stringify(data, (_, value: unknown) => asPlainData(value)));
}

function asPlainData(value: unknown): unknown {
  if (value instanceof Map || value instanceof Set) return [...value];
  const { file, offset = 0 } = (value ?? {}) as { file?: unknown; offset?: number };
  return file instanceof SourceFile ? [file.path, file.point(offset)] : value;
}

/**
 * A digest of what discovery has told a manual. Of the other sessions it covers only those that answer to the names
 * which the manual has looked up, so that a new session concerns only the manuals that have asked for it.
 */
export function sourceDigest(source: ManualSource, namesLookedUp: ReadonlySet<string>): string {
  const answers = ({ name, theories }: Session): boolean =>
    namesLookedUp.has(name) ||
    theories.some(({ text, isGlobal }) => isGlobal && namesLookedUp.has(basename(text)));
  return digestOfData({ ...source, catalog: source.catalog.filter(answers) });
}
