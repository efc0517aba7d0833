import { sameFor } from '../../base/source/same-for.js';
import type { Excerpt } from '../../base/source/source-file.js';
import type { NameKind } from '../../base/tree/declaration.js';
import {
  type Clause,
  readBinding,
  readCases,
  readClauses,
  readConditions,
  readNotes,
} from '../syntax/clauses.js';
import { readAttributes, readFacts } from '../syntax/facts.js';
import { readMethod } from '../syntax/methods.js';
import { fixFor, fixVariables } from '../syntax/variables.js';
import type { CommandStep, CommandTable } from './step.js';

/** Lets the names hide others in the rest of the proof around the command. */
function introduce(
  { reader, afterwards }: CommandStep,
  kind: NameKind,
  names: readonly (Excerpt | undefined)[],
): void {
  afterwards(() => {
    for (const name of names) if (name) reader.scope.bind(kind, name.text);
  });
}

const namesOf = (clauses: readonly Clause[]): Clause['name'][] => clauses.map(({ name }) => name);

function statement(step: CommandStep): void {
  introduce(step, 'fact', namesOf(readClauses(step.reader)));
  readConditions(step.reader);
}

/** `obtain x where "A"` and `define x where "x = t"` */
function withVariables(step: CommandStep): Excerpt[] {
  const { reader } = step;
  reader.bracketed('(');
  const variables = reader.hasAhead('where') ? fixVariables(reader) : [];
  reader.accept('where');
  introduce(step, 'const', variables);
  statement(step);
  return variables;
}

function define(step: CommandStep): void {
  const equations = withVariables(step).map(({ text, at }) => ({ text: `${text}_def`, at }));
  introduce(step, 'fact', equations);
}

/** The old `def name: x ≡ "t" and …` */
function oldDefine(step: CommandStep): void {
  const { reader } = step;
  reader.each('and', () => {
    const own = readBinding(reader, ':');
    const variable = reader.atom();
    introduce(step, 'const', [variable]);
    introduce(step, 'fact', [own ?? (variable && { ...variable, text: `${variable.text}_def` })]);
    reader.bracketed('(');
    if (reader.next()) reader.term();
  });
}

/** `case name: (Cons x xs)` */
function invokeCase(step: CommandStep): void {
  const { reader } = step;
  const own = readBinding(reader, ':');
  const inside = reader.inside('(') ?? reader;
  const name = inside.atom();
  introduce(step, 'fact', [own ?? name]);
  introduce(step, 'const', inside.atoms());
}

/** `subgoal name premises name for x y` */
function subgoal(step: CommandStep): void {
  const { reader } = step;
  introduce(step, 'fact', [reader.atom()]);
  readAttributes(reader);
  const premises = reader.accept('premises') ? reader.atom() : undefined;
  if (premises) reader.scope.bind('fact', premises.text);
  readAttributes(reader);
  if (!reader.accept('for')) return;
  while (reader.peek()) {
    const variable = reader.atom();
    if (variable) reader.scope.bind('const', variable.text);
    else reader.next();
  }
}

function facts({ reader }: CommandStep): void {
  const list = reader.inside('(') ?? reader;
  list.each('and', () => readFacts(list));
}

/** The commands of the proof language. */
export const PROOFS: CommandTable = {
  ...sameFor('have show hence thus assume presume', statement),
  obtain: withVariables,
  define,
  def: oldDefine,
  consider: ({ reader }) => readCases(reader),
  ...sameFor('fix guess', (step) => introduce(step, 'const', fixVariables(step.reader))),
  case: invokeCase,
  subgoal,
  ...sameFor('note supply', (step) => {
    introduce(step, 'fact', readNotes(step.reader));
    fixFor(step.reader);
  }),
  ...sameFor('from with using unfolding also finally', facts),
  let({ reader }) {
    while (reader.peek()) if (!reader.term()) reader.next();
  },
  ...sameFor('apply apply_end proof qed', ({ reader }) => readMethod(reader)),
  by({ reader }) {
    // A second method may finish what the first leaves.
    if (readMethod(reader)) readMethod(reader);
  },
};
