import { type ComparedText, comparable, substanceOf, tokensOf, wordingOf } from './excerpt.js';
import type { Inventory, Item } from './inventory.js';
import { type Matching, matchReleases, type SurveyedRelease } from './matching.js';
import { type ComparedRule, differingRules, type RulePair } from './syntax.js';

/** What can change in an item, with what matters most first. */
const ASPECTS = ['syntax', 'signature', 'description', 'statement'] as const;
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

function differs(
  before: ComparedText,
  after: ComparedText,
  contentOf: (excerpt: ComparedText) => string,
): boolean {
  const [old, present] = comparable(before, after).map(contentOf);
  return old !== present;
}

/** A paragraph that only stands in for a description is no change as long as the other release has it too. */
function isElsewhereIn(manual: Inventory | undefined, { description, hasOwnDescription }: Item): boolean {
  return !hasOwnDescription && (description.length === 0 || !!manual?.paragraphs.has(wordingOf(description)));
}

/** The rules in which an entry differs between two releases. */
export function syntaxDifference(before: Item, after: Item): RulePair[] {
  if (before.syntax.length === 0 && after.syntax.length === 0) return [];
  const rulesOf = ({ syntax, nearbySyntax }: Item): ComparedRule[] =>
    syntax.length > 0 ? syntax : nearbySyntax;
  return differingRules(rulesOf(before), rulesOf(after));
}

/** How an item differs between two releases, if it does. */
export function changeOf(
  before: Item,
  older: SurveyedRelease,
  after: Item,
  newer: SurveyedRelease,
): Change | undefined {
  const hasChanged: Record<Aspect, boolean> = {
    syntax: syntaxDifference(before, after).length > 0,
    signature: differs(before.signature, after.signature, wordingOf),
    description:
      differs(before.description, after.description, substanceOf) &&
      !(isElsewhereIn(newer.items.get(after), before) && isElsewhereIn(older.items.get(before), after)),
    statement: differs(before.statement, after.statement, tokensOf),
  };
  const aspects = ASPECTS.filter((aspect) => hasChanged[aspect]);
  return aspects.length > 0 ? { before, after, aspects } : undefined;
}

/** The items that the other release of the matching lacks. Of several with one name, as in examples, the first counts. */
function unmatched(release: SurveyedRelease, { items, documentedAt }: Matching): Item[] {
  const lacking = [...release.items.keys()].filter((item) => !items.has(item) && !documentedAt.has(item));
  const firsts = new Map(
    lacking.toReversed().map((item) => [JSON.stringify([item.kind, item.logic, item.name]), item]),
  );
  return [...firsts.values()].reverse();
}

export function changesBetween(
  older: SurveyedRelease,
  newer: SurveyedRelease,
  match = matchReleases,
): Changes {
  const backwards = match(newer, older);
  return {
    added: unmatched(newer, backwards),
    removed: unmatched(older, match(older, newer)),
    changed: [...backwards.items].flatMap(([after, before]) => changeOf(before, older, after, newer) ?? []),
  };
}
