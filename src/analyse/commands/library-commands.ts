import type { LogicalKind } from '../../base/tree/declaration.js';
import { readClauses } from '../syntax/clauses.js';
import { readOnlyAttributes } from '../syntax/facts.js';
import { readVariables } from '../syntax/variables.js';
import type { CommandStep } from './step.js';

/** What the name after a library's own command declares, by the command's kind and the sign after the name. */
function kindOfName(
  { reader }: CommandStep,
  keywordKind: string,
  hasParameters: boolean,
): LogicalKind | undefined {
  const next = reader.peek(1)?.text ?? '';
  const isGoal = /^thy_(goal|stmt)/.test(keywordKind);
  const isDefinition = keywordKind.endsWith('_defn');
  // Many definitions are of the older kind `thy_decl`, which says nothing, so there the shape must show it.
  if (!isGoal && !isDefinition)
    return keywordKind === 'thy_decl' && /^(::|where)$/.test(next) ? 'const' : undefined;
  if (hasParameters) return 'type';
  if (next === ':' || next === '[') return 'fact';
  if (next === '::' || next === 'where') return 'const';
  // A command such as `termination f` is about a name that is already there.
  const name = reader.peek()?.text ?? '';
  const isKnown = (['const', 'type', 'locale', 'fact'] as const).some((kind) =>
    reader.scope.find(kind, name),
  );
  if (isKnown && next !== '=') return undefined;
  return isDefinition ? 'const' : 'fact';
}

/** A command that a library's header declares with this kind, and whose syntax only its ML code knows. */
export function libraryCommand(step: CommandStep, keywordKind: string): void {
  const { reader, declarer } = step;
  let hasParameters = false;
  for (let tokens = reader.bracketed('('); tokens; tokens = reader.bracketed('('))
    hasParameters ||= tokens.some(({ kind }) => kind === 'variable');
  if (reader.peek()?.kind === 'variable') {
    reader.next();
    hasParameters = true;
  }
  const isName = reader.peek()?.kind === 'word' && reader.seesAtom() && !reader.peek()?.text.includes('.');
  const kind = isName ? kindOfName(step, keywordKind, hasParameters) : undefined;
  if (kind === 'const' && reader.peek(1)?.text === '::') {
    for (const place of readVariables(reader)) {
      const declaration = declarer.declare(kind, place);
      declarer.generate('fact', `${place.text}_def`, declaration);
    }
  } else if (kind === 'fact' && /^[:[]$/.test(reader.peek(1)?.text ?? '')) {
    const [clause] = readClauses(reader);
    if (clause?.name) step.afterwards(declarer.prepare(kind, clause.name).enter);
  } else if (kind) {
    const place = reader.atom();
    if (place) declarer.declare(kind, place);
  }
  readOnlyAttributes(reader);
}
