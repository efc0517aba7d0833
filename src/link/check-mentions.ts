import type { Diagnostics } from '../base/source/diagnostics.js';
import { append } from '../base/source/multimap.js';
import { didYouMean } from '../base/source/suggest.js';
import { isToolKind } from '../base/tree/declaration.js';
import { kindName, wordsIn } from '../base/words/words.js';
import { ENTITY_LOOKS } from '../read/isabelle/entity-kinds.js';
import { isStandardName } from '../read/isabelle/standard-names.js';
import type { Collected } from './collected.js';
import type { Named } from './targets.js';

/** Each search for a near name is a pass over all names of its kind. */
const MOST_SEARCHES = 1000;

/** Short names are one letter from many others. For tools, at least the standard names can be ruled out. */
function isLongEnough({ kind, name }: Named): boolean {
  return name.length >= (isToolKind(kind) ? 3 : 5);
}

/** Names such as `auto2` and `auto'` are as a rule variants, not slips, and so are plurals in a grammar. */
function stemOf(kind: string, name: string): string {
  return name.replace(isToolKind(kind) ? /[\d']+$/ : /[\d's]+$/, '');
}

/** Reports the mentions that link nowhere, but are one letter from one of these names. Links must be resolved already. */
export function checkMentions(
  { mentions }: Collected,
  defined: readonly Named[],
  diagnostics: Diagnostics,
): void {
  const byKind = new Map<string, string[]>();
  for (const { kind, name } of defined) if (ENTITY_LOOKS.has(kind)) append(byKind, kind, name);
  const unlinked = mentions
    .map(({ entity }) => entity)
    .filter((entity) => entity.role === 'mention' && !entity.address && !entity.declaration)
    .filter((entity) => byKind.has(entity.kind) && isLongEnough(entity))
    .filter(({ kind, name }) => !isStandardName(kind, name));
  for (const { kind, name, at } of unlinked.slice(0, MOST_SEARCHES)) {
    const others = byKind.get(kind)?.filter((other) => stemOf(kind, other) !== stemOf(kind, name)) ?? [];
    const hint = didYouMean(name, others, 1);
    if (!hint) continue;
    const message = `No manual here defines the ${kindName(kind, wordsIn('en'))} ${name}, so it is no link`;
    diagnostics.warn('misspelt-entity', message, at, hint);
  }
}
