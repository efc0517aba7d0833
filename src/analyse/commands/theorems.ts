import { sameFor } from '../../base/source/same-for.js';
import type { Excerpt } from '../../base/source/source-file.js';
import {
  readBinding,
  readCases,
  readClause,
  readClauses,
  readConditions,
  readNotes,
} from '../syntax/clauses.js';
import { readElements } from '../syntax/elements.js';
import { readFacts } from '../syntax/facts.js';
import { fixFor } from '../syntax/variables.js';
import type { CommandStep, CommandTable } from './step.js';

const ELEMENTS = ['fixes', 'assumes', 'defines', 'notes', 'includes', 'constrains', 'shows', 'obtains'];

/** Within its own proof, a theorem's name still means what it meant before. */
function declareOnceProved(
  { declarer, afterwards }: CommandStep,
  names: readonly (Excerpt | undefined)[],
): void {
  for (const name of names) if (name) afterwards(declarer.prepare('fact', name).enter);
}

function theorem(step: CommandStep): void {
  const { reader } = step;
  const name = readBinding(reader, ':');
  if (!reader.sees(...ELEMENTS)) {
    declareOnceProved(step, [name, ...readClauses(reader).map((clause) => clause.name)]);
    readConditions(reader);
    return;
  }
  for (const fact of readElements(reader).facts) reader.scope.bind('fact', fact.name);
  if (reader.accept('obtains')) readCases(reader);
  const shown = reader.accept('shows') ? readClauses(reader) : [];
  declareOnceProved(step, [name, ...shown.map((clause) => clause.name)]);
}

function lemmas({ reader, declarer }: CommandStep): void {
  const names = readNotes(reader);
  fixFor(reader);
  for (const name of names) declarer.declare('fact', name);
}

/** Commands that are a list of named propositions. */
function namedPropositions({ reader, declarer }: CommandStep): void {
  reader.bracketed('(');
  for (let clause = readClause(reader); clause.propositions.length > 0; clause = readClause(reader)) {
    if (clause.name) declarer.declare('fact', clause.name);
    reader.accept('and');
  }
}

/** `specification (c d) name: "A"` */
function specification(step: CommandStep): void {
  const constants = step.reader.inside('(');
  while (constants?.use('const'));
  const clauses = readClauses(step.reader);
  declareOnceProved(
    step,
    clauses.map(({ name }) => name),
  );
}

/** Commands that state theorems, or only name them. */
export const THEOREMS: CommandTable = {
  ...sameFor(
    'lemma theorem corollary proposition schematic_goal schematic_lemma schematic_theorem schematic_corollary',
    theorem,
  ),
  ...sameFor('lemmas theorems', lemmas),
  ...sameFor('inductive_cases inductive_simps fun_cases axioms defs', namedPropositions),
  specification,
  ...sameFor('simps_of_case case_of_simps', ({ reader, declarer }) => {
    const name = readBinding(reader, ':');
    reader.bracketed('(');
    readFacts(reader);
    if (name) declarer.declare('fact', name);
  }),
};
