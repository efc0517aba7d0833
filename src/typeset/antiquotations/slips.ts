import { didYouMean } from '../../base/source/suggest.js';
import { ENTITY_LOOKS } from '../../read/isabelle/entity-kinds.js';
import type { Call } from './call.js';

/** Whether `short` is `word` with letters left out after the first, as `attr` and `cmd` are. */
function abbreviates(short: string, word: string): boolean {
  return /^[a-z]{3,20}$/.test(short) && new RegExp(`^${[...short].join('.*')}`).test(word);
}

/** A hint for an unknown name that is probably a slip. Names from ML are often near one of Isabelle's, but seldom so near. */
export function hintForUnknownName(name: string, known: Iterable<string>): string | undefined {
  const [, stem = '', role] = /^(\w+)_(def|ref)(?:ine|inition|erence)?$/.exec(name) ?? [];
  const kind = [...ENTITY_LOOKS.keys()].find((each) => each === stem || abbreviates(stem, each));
  return didYouMean(name, known, 1) ?? (kind && `Did you mean ${kind}_${role}?`);
}

/** `@{method-def a}` and `@{method def a}` read as mentions of a method with an odd name. */
export function checkSplitName(
  { antiquotation, context, at }: Call,
  isKnown: (name: string) => boolean,
): void {
  const [, written] = /^@\{\s*(\w+(?:-\w+)+|\w+ +(?:def|ref)(?= +[^\s}]))/.exec(antiquotation.text) ?? [];
  const meant = written?.replace(/-| +/g, '_');
  if (meant === undefined || !isKnown(meant)) return;
  const message = `There is no antiquotation ${written}, so this is read as ${antiquotation.name}`;
  context.diagnostics.warn('bad-antiquotation', message, at, `Write ${meant}, with an underscore`);
}
