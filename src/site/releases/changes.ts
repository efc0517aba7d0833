import { comparable, type Excerpt, tokensOf, wordingOf } from './excerpt.js';
import type { Inventory, Item } from './inventory.js';
import { identityOf, type Matching, type SurveyedRelease } from './matching.js';
import { differingRules } from './syntax.js';

/** What can change in an item, with what matters most first. */
export const ASPECTS = ['syntax', 'signature', 'description', 'statement'] as const;
export type Aspect = (typeof ASPECTS)[number];

export interface Change {
  before: Item;
  after: Item;
  aspects: Aspect[];
}

/** What a release has that the one before it has not, and the other way round. */
export interface Changes {
  added: Item[];
  removed: Item[];
  changed: Change[];
}

function differs(before: Excerpt, after: Excerpt, contentOf: (excerpt: Excerpt) => string): boolean {
  const [old, present] = comparable(before, after).map(contentOf);
  return old !== present;
}

/** A paragraph that only stands in for a description is no change as long as the other release has it too. */
function isElsewhereIn(manual: Inventory | undefined, { description, hasOwnDescription }: Item): boolean {
  return !hasOwnDescription && (description.length === 0 || !!manual?.paragraphs.has(wordingOf(description)));
}

/** How an item differs between two releases, if it does. */
export function changeOf(
  before: Item,
  older: SurveyedRelease,
  after: Item,
  newer: SurveyedRelease,
): Change | undefined {
  const hasChanged: Record<Aspect, boolean> = {
    syntax: differingRules(before.syntax, after.syntax).length > 0,
    signature: differs(before.signature, after.signature, wordingOf),
    description:
      differs(before.description, after.description, wordingOf) &&
      !(isElsewhereIn(newer.items.get(after), before) && isElsewhereIn(older.items.get(before), after)),
    statement: differs(before.statement, after.statement, tokensOf),
  };
  const aspects = ASPECTS.filter((aspect) => hasChanged[aspect]);
  return aspects.length > 0 ? { before, after, aspects } : undefined;
}

const fullName = (item: Item): string => `${item.logic} ${identityOf(item)}`;

/** Those without a partner, unless the other release has their name in their logic, as where two manuals had it. */
function lackingIn(other: SurveyedRelease, release: SurveyedRelease, paired: ReadonlySet<Item>): Item[] {
  const known = new Set([...other.items.keys()].map(fullName));
  return [...release.items.keys()].filter((item) => {
    const isLacking = !paired.has(item) && !known.has(fullName(item));
    if (isLacking) known.add(fullName(item));
    return isLacking;
  });
}

/** `matching` leads from the newer release to the older. */
export function changesBetween(older: SurveyedRelease, newer: SurveyedRelease, { items }: Matching): Changes {
  return {
    added: lackingIn(older, newer, new Set(items.keys())),
    removed: lackingIn(newer, older, new Set(items.values())),
    changed: [...items].flatMap(([after, before]) => changeOf(before, older, after, newer) ?? []),
  };
}
