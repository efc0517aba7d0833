import { createHash } from 'node:crypto';
import { localName, type TheoryNames } from './theory-names.js';

/** It stays the same through edits to proofs and to prose, which other theories cannot see. */
export function digestOfNames({ entries, inclusions, hidings }: TheoryNames, context: string): string {
  const lines = entries.map((entry) => {
    const { kind, family, home, declaration, restriction, isConditional, locale, keywordKind } = entry;
    const mandatory = entry.qualifiers.map(({ isMandatory }) => Number(isMandatory)).join('');
    const details = [family, home?.name, restriction, isConditional, locale?.parameters, keywordKind];
    // The marks of an importing theory hold the declaration itself, so all that is shown of it counts too.
    const declared = [declaration?.key, declaration?.description, declaration?.parameters];
    return `${kind} ${localName(entry)} ${mandatory} ${declared.join(' ')} ${details.join(' ')}`;
  });
  return createHash('sha1')
    .update(`${context}\n${lines.join('\n')}\n${JSON.stringify([inclusions, hidings])}`)
    .digest('base64');
}
