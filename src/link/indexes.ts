import type { DeclaredIndex, Node } from '../base/tree/nodes.js';
import { oneLine, text } from '../base/tree/walk.js';
import { kindName, type Word, type Words } from '../base/words/words.js';
import type { Collected } from './collected.js';
import { isEntity, type Named, type Occurrence, Targets } from './targets.js';

export interface EntityIndex<T> {
  /** The page's name without `.html`. */
  name: string;
  title: string;
  targets: T[];
}

export interface IndexItem {
  sortKey: string;
  content: Node[];
  /** What kind of entity it is, if it is one: "HOL syntax". */
  remark?: string;
  places: (Occurrence & { main: boolean; endsRange?: boolean | undefined })[];
  see: Node[][];
  subitems: IndexItem[];
}

type Indexed = Pick<Collected, 'targets' | 'indexEntries' | 'references'>;

const OWN_INDEX: Readonly<Record<string, { name: string; title: Word }>> = {
  command: { name: 'index-commands', title: 'indexOfCommands' },
  method: { name: 'index-methods', title: 'indexOfMethods' },
  attribute: { name: 'index-attributes', title: 'indexOfAttributes' },
};

/** Stands for the initial of the keys that start with no letter. It is part of an anchor, so it is never translated. */
export const NO_INITIAL = 'Symbols';

function byCodeUnits(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** Signs, then digits, then letters whatever their case; the same on every machine. */
function byKey(a: string, b: string): number {
  return byCodeUnits(folded(a), folded(b)) || byCodeUnits(a, b);
}

/** A sorted copy. Each key is folded once, which counts for the tens of thousands of names in a library. */
export function sortedByKey<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  const keyed = items.map((item) => ({ item, key: `${folded(keyOf(item))}\0${keyOf(item)}` }));
  return keyed.sort((a, b) => byCodeUnits(a.key, b.key)).map(({ item }) => item);
}

/** The key in lower case and without accents, after a 1 if it starts with a letter and a 0 if not, so signs sort first. */
function folded(key: string): string {
  const lower = (/^[ -~]*$/.test(key) ? key : key.normalize('NFKD').replace(/\p{M}/gu, '')).toLowerCase();
  return (/^\p{L}/u.test(lower) ? '1' : '0') + lower;
}

/** The letter under which an index lists this key. */
export function initialOf(key: string): string {
  return /^1(\p{L})/u.exec(folded(key))?.[1]?.toUpperCase() ?? NO_INITIAL;
}

/** One index each for the commands, the methods and the attributes among the targets. */
export function entityIndexes<T extends Named>(targets: readonly T[], words: Words): EntityIndex<T>[] {
  return Object.entries(OWN_INDEX).flatMap(([kind, { name, title }]) => {
    const listed = inOrder(targets.filter((target) => target.kind === kind));
    return listed.length > 0 ? [{ name, title: words[title], targets: listed }] : [];
  });
}

/** The entities whose kind has no index of its own. */
export function otherEntities<T extends Named>(targets: readonly T[]): T[] {
  return inOrder(targets.filter((target) => isEntity(target) && !OWN_INDEX[target.kind]));
}

function inOrder<T extends Named>(targets: T[]): T[] {
  return targets.sort((a, b) => byKey(a.name, b.name) || byKey(a.logic, b.logic));
}

/** "HOL command", "ML type" */
export function kindLabel({ kind, logic }: Pick<Named, 'kind' | 'logic'>, words: Words): string {
  return `${logic} ${kindName(kind, words)}`.trim();
}

/** The `\index` entries, the entities of other kinds, and those that are referred to but defined elsewhere. */
function indexItems({ targets, indexEntries, references }: Indexed, words: Words): IndexItem[] {
  const top: IndexItem[] = [];
  const known = new Map<IndexItem[], Map<string, IndexItem>>();

  function item(siblings: IndexItem[], content: Node[], sortKey: string, remark?: string): IndexItem {
    const byText = known.get(siblings) ?? new Map<string, IndexItem>();
    known.set(siblings, byText);
    const key = `${oneLine(content)} ${remark}`;
    let found = byText.get(key);
    if (!found) {
      found = {
        sortKey: sortKey || oneLine(content),
        content,
        places: [],
        see: [],
        subitems: [],
        ...(remark && { remark }),
      };
      byText.set(key, found);
      siblings.push(found);
    }
    return found;
  }

  const entityItem = ({ kind, logic, name }: Named): IndexItem =>
    item(
      top,
      [{ type: 'code', variant: 'mono', children: [text(name)] }],
      name,
      kindLabel({ kind, logic }, words),
    );

  for (const target of otherEntities(targets.all)) {
    entityItem(target).places.push(
      { ...target, main: true },
      ...target.references.map((place) => ({ ...place, main: false })),
    );
  }
  for (const { entity, ...place } of references) {
    if (!targets.find(entity.kind, entity.logic, entity.name))
      entityItem(entity).places.push({ ...place, main: false });
  }
  for (const { entry, ...place } of indexEntries) {
    let found: IndexItem | undefined;
    for (const level of entry.levels) found = item(found?.subitems ?? top, level.content, level.sortKey);
    if (entry.see) found?.see.push(entry.see);
    else found?.places.push({ ...place, main: entry.main, endsRange: entry.endsRange });
  }
  for (const siblings of known.keys())
    siblings.sort((a, b) => byKey(a.sortKey, b.sortKey) || byKey(a.remark ?? '', b.remark ?? ''));
  return top;
}

/** The general index, then each that the document declares under a name. Those without entries are left out. */
export function wordIndexes(
  collected: Indexed,
  words: Words,
): { declared: DeclaredIndex | undefined; items: IndexItem[] }[] {
  const nameOf = ({ entry }: Indexed['indexEntries'][number]): string => entry.index?.name ?? '';
  const names = new Set(['', ...collected.indexEntries.map(nameOf)]);
  const indexes = Array.from(names, (name) => {
    const indexEntries = collected.indexEntries.filter((placed) => nameOf(placed) === name);
    const entities = name ? { targets: new Targets(), references: [] } : collected;
    return {
      declared: indexEntries[0]?.entry.index,
      items: indexItems({ ...entities, indexEntries }, words),
    };
  });
  return indexes.filter(({ items }) => items.length > 0);
}
