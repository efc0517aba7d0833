import type { Diagnostics } from '../base/source/diagnostics.js';
import { isAnchor } from '../base/tree/walk.js';
import { checkRowEnds } from './check-tables.js';
import { collect } from './collect.js';
import type { Collected } from './collected.js';
import { tieDescriptions } from './descriptions.js';
import { landmarksOf } from './landmarks.js';
import { Nearby } from './nearby.js';
import type { Page } from './pages.js';
import { linkRules } from './rules.js';
import { adoptMentionedNames, adoptSpelledNames } from './spelled-names.js';

/** A section that defines a name for two logics gives its syntax and describes it once. */
function shareAmongLogics({ definitions }: Collected, nearby: Nearby): void {
  for (const { target, section } of definitions) {
    for (const twin of nearby.named(target.name, section)) {
      if (twin.kind !== target.kind || twin.section !== target.section) continue;
      if (target.syntax.length === 0) target.syntax = twin.syntax;
      if (!target.descriptions[0]?.address && twin.descriptions[0]?.address)
        target.descriptions = twin.descriptions;
    }
  }
}

/** All the linking that needs no other manual: ids, targets, and each entity's syntax and description. */
export function linkManual(pages: readonly Page[], diagnostics: Diagnostics): Collected {
  const landmarks = landmarksOf(pages.flatMap((page) => page.nodes));
  if (landmarks.definitions.some(isAnchor)) for (const page of pages) adoptSpelledNames(page.nodes);
  adoptMentionedNames(landmarks);
  checkRowEnds(landmarks.tables, diagnostics);
  const collected = collect(pages, landmarks, diagnostics);
  const nearby = new Nearby(collected);
  linkRules(collected, nearby);
  tieDescriptions(collected, nearby);
  shareAmongLogics(collected, nearby);
  for (const { entity, section } of collected.mentions)
    entity.address ??= nearby.meaning(entity, section)?.address;
  return collected;
}
