import type { Excerpt } from '../../base/source/source-file.js';
import type { ArgumentReader } from '../argument-reader.js';
import { readAttributes, readFacts } from './facts.js';
import { fixFor, fixVariables } from './variables.js';

// The small pieces that many commands share. Isar_Ref's chapter on outer syntax has their grammar.

/** `name [attributes]: "A" "B"` */
export interface Clause {
  name: Excerpt | undefined;
  propositions: Excerpt[];
}

/** Reads `name [attributes]` and the separator after it, if they come next, and gives the name. */
export function readBinding(reader: ArgumentReader, separator: ':' | '='): Excerpt | undefined {
  const hasName = reader.seesAtom();
  let ahead = hasName ? 1 : 0;
  if (reader.peek(ahead)?.text === '[') ahead = reader.afterBrackets(ahead);
  if (reader.peek(ahead)?.text !== separator) return undefined;
  const name = hasName ? reader.atom() : undefined;
  readAttributes(reader);
  reader.next();
  return name;
}

/** Reads `"A" (is ?a) "B"`. */
function readPropositions(reader: ArgumentReader): Excerpt[] {
  const propositions: Excerpt[] = [];
  // A word before a colon starts the next clause, in commands that have nothing between their clauses.
  while (reader.seesAtom() && ![':', '['].includes(reader.peek(1)?.text ?? '')) {
    propositions.push(reader.term() as Excerpt);
    const patterns = reader.peek(1)?.text === 'is' ? reader.inside('(') : undefined;
    while (patterns?.accept('is')) patterns.term();
  }
  return propositions;
}

export function readClause(reader: ArgumentReader): Clause {
  return { name: readBinding(reader, ':'), propositions: readPropositions(reader) };
}

export function readClauses(reader: ArgumentReader): Clause[] {
  const clauses: Clause[] = [];
  reader.each('and', () => clauses.push(readClause(reader)));
  return clauses;
}

/** Lets the names of the clauses hide other facts. */
function bindClauses(reader: ArgumentReader, clauses: readonly Pick<Clause, 'name'>[]): void {
  for (const { name } of clauses) if (name) reader.scope.bind('fact', name.text);
}

/** Reads the `if … for …` that may follow a statement. */
export function readConditions(reader: ArgumentReader): void {
  if (reader.accept('if') || reader.accept('when')) bindClauses(reader, readClauses(reader));
  fixFor(reader);
}

/** Reads `a [attributes] = facts and b = facts`, and gives the names. */
export function readNotes(reader: ArgumentReader): Excerpt[] {
  const names: Excerpt[] = [];
  reader.each('and', () => {
    const name = readBinding(reader, '=');
    if (name) names.push(name);
    readFacts(reader);
  });
  return names;
}

/** Reads the cases of `obtains` and `consider`: `(name) x where "A" | "B"`. */
export function readCases(reader: ArgumentReader): void {
  reader.each('|', () => {
    reader.bracketed('(');
    if (reader.hasAhead('where', '|')) {
      fixVariables(reader);
      reader.accept('where');
    }
    readClauses(reader);
  });
}

/** Reads the names of bundles, as `includes` and `unbundle` take them. */
export function readBundles(reader: ArgumentReader): void {
  while (reader.accept('no') || reader.accept('and') || reader.use('bundle'));
}
