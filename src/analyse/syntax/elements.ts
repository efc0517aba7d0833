import type { Excerpt } from '../../base/source/source-file.js';
import type { ArgumentReader } from '../argument-reader.js';
import { type Clause, readBundles, readClauses, readNotes } from './clauses.js';
import { definedName } from './defined-name.js';
import { fixVariables, readVariables } from './variables.js';

/** A fact that an element names. `place` is where it stands, or else the constant that gives it its name. */
export interface ElementFact {
  name: string;
  place: Excerpt;
}

/** What the elements of a locale, a context or a long statement introduce. */
export interface Elements {
  variables: Excerpt[];
  facts: ElementFact[];
  hasAssumptions: boolean;
}

/** Without a name of its own, the definition of `c` is called `c_def`. */
function definitionFact({ name, propositions: [equation] }: Clause): ElementFact[] {
  if (name) return [{ name: name.text, place: name }];
  const defined = equation && definedName(equation);
  return defined ? [{ name: `${defined.text}_def`, place: defined }] : [];
}

/** Reads `fixes`, `assumes` and their like, as long as they come, and binds the variables. */
export function readElements(reader: ArgumentReader): Elements {
  const found: Elements = { variables: [], facts: [], hasAssumptions: false };
  const addFacts = (places: readonly (Excerpt | undefined)[]): void => {
    for (const place of places) if (place) found.facts.push({ name: place.text, place });
  };
  for (;;) {
    if (reader.accept('fixes')) found.variables.push(...fixVariables(reader));
    else if (reader.accept('constrains')) readVariables(reader);
    else if (reader.accept('includes') || reader.accept('opening')) readBundles(reader);
    else if (reader.accept('notes')) addFacts(readNotes(reader));
    else if (reader.accept('assumes')) {
      addFacts(readClauses(reader).map(({ name }) => name));
      found.hasAssumptions = true;
    } else if (reader.accept('defines')) {
      const clauses = readClauses(reader);
      found.facts.push(...clauses.flatMap(definitionFact));
      // In a statement, the defined variable need not be fixed before.
      for (const defined of clauses.flatMap(({ propositions }) => propositions.map(definedName)))
        if (defined) reader.scope.bind('const', defined.text);
      found.hasAssumptions = true;
    } else return found;
  }
}
