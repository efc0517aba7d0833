import type { Diagnostics } from '../base/source/diagnostics.js';
import { didYouMean } from '../base/source/suggest.js';
import { wordsIn } from '../base/words/words.js';
import type { Collected } from './collected.js';
import { kindLabel } from './indexes.js';

/**
 * Reports entities that are referred to but defined nowhere, or defined twice. Builds leave these alone, since one
 * manual often refers to another that is not in the site. The links must be resolved already.
 */
export function checkEntities({ references, targets }: Collected, diagnostics: Diagnostics): void {
  const english = wordsIn('en');
  for (const { entity } of references) {
    const { kind, name, role, address, at } = entity;
    if (role === 'definition') {
      const hint = `Links go to the first. Use @{${kind}_ref} for a further place`;
      diagnostics.warn(
        'duplicate-definition',
        `The ${kindLabel(entity, english)} ${name} is defined twice`,
        at,
        hint,
      );
    } else if (!address) {
      const names = targets.all.filter((target) => target.kind === kind).map((target) => target.name);
      const hint = didYouMean(name, names) ?? 'If another site defines it, name that site with --link';
      diagnostics.warn(
        'undefined-entity',
        `No manual here defines the ${kindLabel(entity, english)} ${name}`,
        at,
        hint,
      );
    }
  }
}
