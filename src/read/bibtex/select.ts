import type { Diagnostics } from '../../base/source/diagnostics.js';
import { type DatabaseEntry, Entry } from './entry.js';

/** An entry that was not cited is listed when this many cited ones are part of it. */
const MIN_CROSSREFS = 2;

/** The entries of the bibliography, in the order in which BibTeX hands them to a style. */
export function selectEntries(
  all: readonly DatabaseEntry[],
  cited: readonly string[],
  diagnostics: Diagnostics,
): Entry[] {
  const byKey = new Map<string, DatabaseEntry>();
  for (const entry of all) if (entry.key && !byKey.has(fold(entry.key))) byKey.set(fold(entry.key), entry);
  const parentOf = (entry: DatabaseEntry) => byKey.get(fold(crossref(entry)));

  const keys = citedKeys(byKey, cited);
  const children = new Map<DatabaseEntry, number>();
  for (const entry of all) {
    const parent = keys.has(entry) && parentOf(entry);
    if (parent) children.set(parent, (children.get(parent) ?? 0) + 1);
  }
  for (const [parent, count] of children) {
    if (count >= MIN_CROSSREFS && !keys.has(parent)) keys.set(parent, parent.key);
  }

  for (const entry of all) {
    const first = byKey.get(fold(entry.key));
    if (first && first !== entry && keys.has(first) && !sameFields(first, entry)) {
      const message = `An earlier entry also has the key "${entry.key}", and that one is used`;
      diagnostics.warn('duplicate-bibtex-entry', message, entry.at);
    }
  }
  return Array.from(keys, ([entry, key]) => {
    const parent = parentOf(entry);
    if (!parent && crossref(entry)) {
      const message = `The crossref of "${entry.key}" is "${crossref(entry)}", which is in no database`;
      diagnostics.warn('undefined-bibtex-crossref', message, entry.at);
    }
    return new Entry(entry, key, parent, parent && keys.get(parent));
  });
}

/** The cited entries with their keys as first cited. From a `*` on, the order is that of the database. */
function citedKeys(
  byKey: ReadonlyMap<string, DatabaseEntry>,
  cited: readonly string[],
): Map<DatabaseEntry, string> {
  const spellings = new Map(cited.toReversed().map((key) => [fold(key), key]));
  const star = cited.indexOf('*');
  const order = star < 0 ? cited : [...cited.slice(0, star), ...byKey.keys()];
  const keys = new Map<DatabaseEntry, string>();
  for (const key of order.map(fold)) {
    const entry = byKey.get(key);
    if (entry) keys.set(entry, spellings.get(key) ?? entry.key);
  }
  return keys;
}

function sameFields(one: DatabaseEntry, other: DatabaseEntry): boolean {
  return (
    one.fields.size === other.fields.size &&
    [...one.fields].every(([name, value]) => other.fields.get(name)?.text === value.text)
  );
}

function crossref(entry: DatabaseEntry): string {
  return entry.fields.get('crossref')?.text.trim() ?? '';
}

function fold(key: string): string {
  return key.toLowerCase();
}
