import { append } from '../../base/source/multimap.js';
import type { Address } from '../../base/tree/nodes.js';
import { looseName } from '../../link/spelled-names.js';
import { tokensOf } from './excerpt.js';
import type { Inventory, Item } from './inventory.js';
import { ruleKey } from './syntax.js';
import { tellsOf, type Unmarked } from './unmarked.js';

/** A release, as far as it is compared with others. */
export interface SurveyedRelease {
  name: string;
  manuals: Inventory[];
  /** The entries and declarations of all its manuals, each with its manual. */
  items: Map<Item, Inventory>;
}

export function surveyedRelease(name: string, manuals: Inventory[]): SurveyedRelease {
  const items = new Map(manuals.flatMap((manual) => manual.items.map((item) => [item, manual] as const)));
  return { name, manuals, items };
}

/** What is the same in another release. */
export interface Matching {
  manuals: Map<Inventory, Inventory>;
  items: Map<Item, Item>;
  /** For an item without a partner: where the other release documents it all the same. */
  documentedAt: Map<Item, Address>;
}

/** The same for `isar-ref`, `IsarRef` and `Isar_Ref`. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** Pairs things by each of the keys in turn, so that a looser key only gets what the stricter ones have left. */
function pairBy<T>(
  these: readonly T[],
  those: readonly T[],
  keys: readonly ((thing: T) => string | undefined)[],
): Map<T, T> {
  const pairs = new Map<T, T>();
  for (const keyOf of keys) {
    const taken = new Set(pairs.values());
    const free = new Map<string | undefined, T[]>();
    for (const other of those) if (!taken.has(other)) append(free, keyOf(other), other);
    free.delete(undefined);
    for (const thing of these) {
      const partner = pairs.has(thing) ? undefined : free.get(keyOf(thing))?.shift();
      if (partner) pairs.set(thing, partner);
    }
  }
  return pairs;
}

function namesIn({ items, keyed }: Inventory): Set<string> {
  const labels = keyed.filter(({ kind }) => kind === 'label');
  return new Set([...items, ...labels].map(({ kind, name }) => `${kind} ${name}`));
}

/** By their names, then their titles, and then by having most of their entries, declarations and labels in common. */
function matchManuals(these: readonly Inventory[], those: readonly Inventory[]): Map<Inventory, Inventory> {
  const pairs = pairBy(these, those, [
    ({ name }) => name,
    ({ name }) => plainName(name),
    ({ title }) => plainName(title) || undefined,
    () => (these.length === 1 && those.length === 1 ? 'the only one' : undefined),
  ]);
  const taken = new Set(pairs.values());
  const free = new Map(those.filter((other) => !taken.has(other)).map((other) => [other, namesIn(other)]));
  for (const manual of these.filter((each) => !pairs.has(each))) {
    const names = [...namesIn(manual)];
    const sharesMost = (others: Set<string>): boolean =>
      2 * names.filter((name) => others.has(name)).length > Math.min(names.length, others.size);
    const [partner] = [...free].find(([, others]) => sharesMost(others)) ?? [];
    if (!partner) continue;
    pairs.set(manual, partner);
    free.delete(partner);
  }
  return pairs;
}

/** What an item is known by in every release. */
function identityOf({ kind, name, isDeclaration }: Item): string {
  return isDeclaration
    ? `declared ${kind} ${name}`
    : `${kind} ${kind === 'syntax' ? ruleKey(name) : looseName(name)}`;
}

/** An entry that moves between these is more likely the same than one of a logic such as ZF. */
const MAIN_LOGICS = ['', 'Pure', 'HOL'];

/** With this, two entries of one name are different things. A ZF command is not the HOL command. */
const fullIdentityOf = (item: Item): string =>
  `${MAIN_LOGICS.includes(item.logic) ? '' : item.logic} ${identityOf(item)}`;

/** Finds the items in a release that has one entry where another has two, or that does not mark them as entries. */
function placesIn(other: SurveyedRelease, items: readonly Item[]): Map<Item, Address> {
  const twins = new Map([...other.items.keys()].map((item) => [fullIdentityOf(item), item]));
  const unmarked = new Map<string, Unmarked[]>();
  for (const place of other.manuals.flatMap((manual) => manual.unmarked)) append(unmarked, place.name, place);
  return new Map(
    items.flatMap((item) => {
      const candidates = item.isDeclaration ? [] : (unmarked.get(ruleKey(item.name)) ?? []);
      const place = twins.get(fullIdentityOf(item)) ?? candidates.find((each) => tellsOf(each, item));
      return place ? [[item, place.address] as const] : [];
    }),
  );
}

/** Items go by kind and name. Their manual, logic and statement only decide among several of one name. */
export function matchReleases(release: SurveyedRelease, other: SurveyedRelease): Matching {
  const manuals = matchManuals(release.manuals, other.manuals);
  const manualOf = (item: Item): number => {
    const own = release.items.get(item);
    const manual = own ? manuals.get(own) : other.items.get(item);
    return manual ? other.manuals.indexOf(manual) : -1;
  };
  const details: ((item: Item) => unknown)[] = [
    (item) => [manualOf(item), item.name, item.logic, tokensOf(item.statement)],
    (item) => [manualOf(item), item.logic],
    (item) => [manualOf(item), MAIN_LOGICS.includes(item.logic)],
    (item) => item.logic,
    manualOf,
    () => '',
  ];
  const keys = details.map((detail) => (item: Item) => JSON.stringify([identityOf(item), detail(item)]));
  const own = [...release.items.keys()];
  const items = pairBy(own, [...other.items.keys()], keys);
  return {
    manuals,
    items,
    documentedAt: placesIn(
      other,
      own.filter((item) => !items.has(item)),
    ),
  };
}
