import { sameFor } from '../../base/source/same-for.js';
import type { Excerpt } from '../../base/source/source-file.js';
import type { Declaration } from '../../base/tree/declaration.js';
import { contentOf, isDelimited, type OuterToken } from '../../read/isabelle/outer-lexer.js';
import type { Family } from '../names/families.js';
import { baseName, mandatory, optional } from '../names/theory-names.js';
import { type Clause, readClause, readClauses, readConditions } from '../syntax/clauses.js';
import { definedName, definedOperation } from '../syntax/defined-name.js';
import { readFacts } from '../syntax/facts.js';
import { fixFor, readTypedNames, readVariables } from '../syntax/variables.js';
import type { CommandAnalysis, CommandStep, CommandTable } from './step.js';

/** A constant that a command defines. */
interface Defined {
  /** What its facts are named after. */
  name: string;
  place: Excerpt;
  /** Whether it is an instance of a constant that is already declared, so that only its facts have names of use. */
  isInstance: boolean;
}

/** `f :: type where "equation" | name: "equation"` */
interface Specification {
  constants: Defined[];
  clauses: Clause[];
}

/** What a command generates for each constant that it defines. */
interface Generated {
  family?: Family;
  /** The endings of further constants, such as `_dom`. */
  constants?: readonly string[];
  /** Whether a named equation is `f.name`, and not just `name`. */
  qualifiesEquations?: boolean;
}

function named({ declarer }: CommandStep, place: Excerpt): Defined {
  const { instance, overloaded = [] } = declarer.blocks.at(-1) ?? {};
  const name = place.text;
  return {
    name,
    place,
    isInstance: overloaded.includes(name) || (!!instance && name.endsWith(`_${instance}`)),
  };
}

/** The constant that an equation defines, where the command does not name it. */
function definedBy(step: CommandStep, equation: Excerpt): Defined | undefined {
  const { reader, declarer, standard, keyword } = step;
  const instance = declarer.blocks.at(-1)?.instance;
  const head = definedName(equation);
  if (instance) {
    const isOperation = head && (reader.scope.find('const', head.text) || standard.has('const', head.text));
    const operation = definedOperation(equation) ?? (isOperation ? baseName(head.text) : undefined);
    if (operation) return { name: `${operation}_${instance}`, place: keyword, isInstance: true };
  }
  return head && !head.text.includes('.') ? named(step, head) : undefined;
}

/**
 * In a notation such as `at x within s`, `at` is no use of a constant of that name. So that `Findings.isNotation` can
 * tell, the first two words are entered as the constant `at within`, which no real name can be and which leads nowhere.
 */
function noteNotation({ declarer }: CommandStep, [template]: readonly OuterToken[]): void {
  const text = template && isDelimited(template) ? contentOf(template).text : '';
  const [first, second] = text.replace(/\\<\^?\w+>/g, ' ').match(/[A-Za-z]{2,}/g) ?? [];
  if (second) declarer.generate('const', `${first} ${second}`, undefined);
}

function readSpecification(step: CommandStep): Specification {
  const { reader } = step;
  reader.bracketed('(');
  const places = reader.hasAhead('where')
    ? readVariables(reader, (mixfix) => noteNotation(step, mixfix))
    : [];
  fixFor(reader);
  reader.accept('where');
  const clauses: Clause[] = [];
  reader.each('|', () => {
    clauses.push(readClause(reader));
    readConditions(reader);
    reader.bracketed('(');
  });
  if (reader.accept('monos')) readFacts(reader);
  const [equation] = clauses[0]?.propositions ?? [];
  const constants = places.map((place) => named(step, place));
  const implied = constants.length === 0 && equation ? definedBy(step, equation) : undefined;
  if (implied) constants.push(implied);
  // In its own definition, a constant is still a variable.
  for (const { name } of constants) reader.scope.bind('const', name);
  return { constants, clauses };
}

/** Declares a constant whose definition is the fact `c_def`. An instance has only that fact to declare. */
function declareDefined({ declarer }: CommandStep, { name, place, isInstance }: Defined): Declaration {
  if (isInstance) return declarer.declare('fact', place, {}, `${name}_def`);
  const declaration = declarer.declare('const', place);
  declarer.generate('fact', `${name}_def`, declaration);
  return declaration;
}

function declareFunction({ declarer }: CommandStep, constant: Defined, generated: Generated): Declaration {
  const { name, place, isInstance } = constant;
  const { family, constants = [] } = generated;
  const declaration = isInstance
    ? declarer.declare('fact', place, { qualifiers: [mandatory(name)] }, 'simps')
    : declarer.declare('const', place);
  declarer.generate('fact', `${name}_def`, declaration);
  if (family) declarer.generateFamily(family, name, declaration);
  for (const ending of constants) {
    declarer.generate('const', name + ending, declaration);
    declarer.generateFamily('inductive', name + ending, declaration);
  }
  return declaration;
}

const recursive =
  (generated: Generated): CommandAnalysis =>
  (step) => {
    const { declarer } = step;
    const { constants, clauses } = readSpecification(step);
    const [first] = constants.map((constant) => declareFunction(step, constant, generated));
    // What is defined together has facts in common, which go by all the names.
    const joint = constants.map(({ name }) => name).join('_');
    if (constants.length > 1 && generated.family) declarer.generateFamily(generated.family, joint, first);
    const qualifiers = generated.qualifiesEquations && joint ? [optional(joint)] : [];
    for (const { name } of clauses) if (name) declarer.declare('fact', name, { qualifiers });
  };

/** An inductive set comes with the predicate that it is defined by, whose name ends in `p`. */
const inductiveSet = recursive({ family: 'inductive', constants: ['p'], qualifiesEquations: true });

function definition(step: CommandStep): void {
  const { declarer } = step;
  const { constants, clauses } = readSpecification(step);
  const [constant] = constants;
  const own = clauses[0]?.name;
  if (own) {
    if (constant && !constant.isInstance) declarer.declare('const', constant.place);
    declarer.declare('fact', own);
  } else if (constant) declareDefined(step, constant);
}

function abbreviation(step: CommandStep): void {
  for (const { place, isInstance } of readSpecification(step).constants)
    if (!isInstance) step.declarer.declare('const', place);
}

/** `lift_definition f :: type is term parametric facts` */
function lifted(step: CommandStep): void {
  const { reader, declarer } = step;
  reader.bracketed('(');
  const [place] = readVariables(reader);
  if (reader.accept('is')) reader.term();
  if (reader.accept('parametric')) readFacts(reader);
  if (!place) return;
  declarer.generateFamily('lifted', place.text, declareDefined(step, named(step, place)));
}

/** `quotient_definition [f :: type where] "f :: type" is term` */
function quotientDefinition(step: CommandStep): void {
  const { reader, declarer } = step;
  const [place] = reader.hasAhead('where') ? readVariables(reader) : [];
  reader.accept('where');
  readClause(reader);
  if (reader.accept('is')) reader.term();
  if (!place) return;
  const declaration = declareDefined(step, { name: place.text, place, isInstance: false });
  declarer.generateFamily('lifted', place.text, declaration);
}

function consts({ reader, declarer }: CommandStep): void {
  for (const place of readTypedNames(reader)) declarer.declare('const', place);
}

function axiomatization({ reader, declarer }: CommandStep): void {
  for (const place of readVariables(reader)) declarer.declare('const', place);
  if (!reader.accept('where')) return;
  for (const { name } of readClauses(reader)) if (name) declarer.declare('fact', name);
  readConditions(reader);
}

/** Set theory's `inductive domains "S(a)" ⊆ "T" intros name: "rule" …`, where the constant is already declared. */
function setTheoryInductive({ reader, declarer }: CommandStep): void {
  const set = /^[\w']+/.exec(reader.term()?.text ?? '')?.[0];
  while (reader.peek() && !reader.accept('intros')) reader.next();
  let first: Declaration | undefined;
  while (reader.seesAtom() && !reader.sees('con_defs', 'type_intros', 'type_elims')) {
    const { name, propositions } = readClause(reader);
    if (propositions.length === 0) break;
    const declaration = name && declarer.declare('fact', name, { qualifiers: set ? [mandatory(set)] : [] });
    first ??= declaration;
  }
  if (set) declarer.generateFamily('inductive', set, first);
}

const inductivePredicate = recursive({ family: 'inductive', qualifiesEquations: true });

/** Commands that declare or define constants. */
export const DEFINITIONS: CommandTable = {
  definition,
  abbreviation,
  axiomatization,
  lift_definition: lifted,
  quotient_definition: quotientDefinition,
  ...sameFor('consts judgment', consts),
  ...sameFor(
    'fun function nominal_function',
    recursive({ family: 'function', constants: ['_dom', '_rel', '_graph', '_sumC'] }),
  ),
  ...sameFor('primrec nominal_primrec fixrec', recursive({ family: 'primitive', qualifiesEquations: true })),
  ...sameFor('primcorec primcorecursive corec corecursive', recursive({ family: 'corecursive' })),
  partial_function: recursive({ family: 'partial' }),
  ...sameFor('inductive_set coinductive_set', inductiveSet),
  ...sameFor('inductive coinductive', (step) =>
    step.reader.accept('domains') ? setTheoryInductive(step) : inductivePredicate(step),
  ),
};
