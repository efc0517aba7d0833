import { sameFor } from '../../base/source/same-for.js';
import type { Excerpt } from '../../base/source/source-file.js';
import type { Declaration } from '../../base/tree/declaration.js';
import type { ArgumentReader } from '../argument-reader.js';
import { optional } from '../names/theory-names.js';
import { readClause } from '../syntax/clauses.js';
import { readFacts } from '../syntax/facts.js';
import { readTypedNames } from '../syntax/variables.js';
import type { CommandStep, CommandTable } from './step.js';

/** A type that a command has declared. */
interface DeclaredType {
  name: string;
  declaration: Declaration;
}

/** Reads `name:`, which names a set function or a discriminator, if it comes next. */
function readLabel(reader: ArgumentReader): Excerpt | undefined {
  const name = reader.peek(1)?.text === ':' ? reader.atom() : undefined;
  reader.accept(':');
  return name;
}

/** Reads one parameter, such as `dead 'a` or `set: 'a :: sort`, and gives the name of its set function. */
function readParameter(reader: ArgumentReader): Excerpt | undefined {
  const set = readLabel(reader);
  reader.accept('dead');
  reader.type();
  if (reader.accept('::')) reader.sort();
  return set;
}

/** Reads what stands before a type's name: options and parameters. It gives the names of their set functions. */
function readParameters(reader: ArgumentReader): Excerpt[] {
  const sets: (Excerpt | undefined)[] = [];
  for (let tokens = reader.bracketed('('); tokens; tokens = reader.bracketed('(')) {
    const list = reader.part(tokens);
    if (tokens.some(({ kind }) => kind === 'variable')) list.each(',', () => sets.push(readParameter(list)));
  }
  if (reader.peek()?.kind === 'variable') readParameter(reader);
  return sets.filter((set) => set !== undefined);
}

/** Declares a constant that may be written with its type's name before it, as in `list.Cons`. */
function declareMember({ declarer }: CommandStep, type: string, place: Excerpt): Declaration {
  return declarer.declare('const', place, { qualifiers: [optional(type)] });
}

/** Declares a selector, a discriminator or a field, which comes with the fact `name_def`. */
function declareAccessor(step: CommandStep, type: string, place: Excerpt): Declaration {
  const declaration = declareMember(step, type, place);
  step.declarer.generate('fact', `${place.text}_def`, declaration, { qualifiers: [optional(type)] });
  return declaration;
}

function generateMember(
  { declarer }: CommandStep,
  type: string,
  base: string,
  declaration: Declaration | undefined,
): void {
  declarer.generate('const', base, declaration, { qualifiers: [optional(type)] });
  declarer.generate('fact', `${base}_def`, declaration, { qualifiers: [optional(type)] });
}

/** Reads `('a, 'b) name (mixfix)`, and declares the type with its set functions. */
function declareType(step: CommandStep): DeclaredType | undefined {
  const { reader, declarer } = step;
  const sets = readParameters(reader);
  const place = reader.atom();
  reader.bracketed('(');
  if (!place) return undefined;
  const declaration = declarer.declare('type', place);
  for (const set of sets) declareMember(step, place.text, set);
  return { name: place.text, declaration };
}

function declareTypeWithFacts(step: CommandStep): DeclaredType | undefined {
  const type = declareType(step);
  if (type) step.declarer.generateFamily('type', type.name, type.declaration);
  return type;
}

/** Reads `is_C: C (selector: type) type (mixfix)`. The types are marked later, since they may name a later type. */
function readConstructor(step: CommandStep, type: string, argumentTypes: ArgumentReader[]): void {
  const { reader, declarer } = step;
  const discriminator = readLabel(reader);
  const place = reader.atom();
  if (!place) return;
  const declareOnce = (member: Excerpt): void => {
    // Several constructors may have the same selector.
    const earlier = reader.scope.find('const', member.text)?.entry.declaration;
    const isOwn =
      earlier?.offset === declarer.command.offset && earlier.name.endsWith(`.${type}.${member.text}`);
    if (isOwn) reader.findings?.use('const', member.text, member.at.offset);
    else declareAccessor(step, type, member);
  };
  const declaration = declareMember(step, type, place);
  if (discriminator && discriminator.text !== '_' && discriminator.text !== '=') declareOnce(discriminator);
  else generateMember(step, type, `is_${place.text}`, declaration);
  while (reader.seesAtom() || reader.sees('(')) {
    const tokens = reader.bracketed('(');
    const argument = reader.part(tokens ?? reader.take(1));
    if (argument.accept('lazy') || argument.peek(1)?.text === ':' || argument.peek(1)?.text === '::') {
      const selector = argument.peek(1) && argument.atom();
      if (selector && argument.next()) declareOnce(selector);
    } else if (tokens) continue;
    argumentTypes.push(argument);
  }
}

/** Set theory's datatypes are sets that are already declared, and are written as terms: `"list(A)" = Nil | …`. */
function setTheoryDatatype(step: CommandStep): void {
  const { reader, declarer } = step;
  const set = /^[\w']+/.exec(reader.term()?.text ?? '')?.[0] ?? '';
  reader.accept('=');
  let first: Declaration | undefined;
  reader.each('|', () => {
    const place = reader.atom();
    const declaration = place && declarer.declare('const', place);
    first ??= declaration;
    while (reader.bracketed('('));
  });
  declarer.generateFamily('type', set, first);
}

function datatype(step: CommandStep): void {
  const { reader, standard, declarer } = step;
  if (standard.isSetTheory) {
    if (reader.accept('\\<subseteq>') || reader.accept('<=')) reader.term();
    reader.each('and', () => setTheoryDatatype(step));
    return;
  }
  const argumentTypes: ArgumentReader[] = [];
  const types: DeclaredType[] = [];
  reader.each('and', () => {
    const type = declareTypeWithFacts(step);
    if (!type || !reader.accept('=')) return;
    types.push(type);
    for (const prefix of ['case', 'rec', 'corec', 'map', 'rel', 'pred', 'set', 'size'])
      generateMember(step, type.name, `${prefix}_${type.name}`, type.declaration);
    reader.each('|', () => readConstructor(step, type.name, argumentTypes));
    const namesFunctions = reader.accept('for');
    while (namesFunctions && reader.peek(1)?.text === ':') {
      reader.take(2);
      const place = reader.atom();
      if (place) declareMember(step, type.name, place);
    }
    if (reader.accept('where')) reader.each('|', () => readClause(reader));
  });
  const joint = types.map(({ name }) => name).join('_');
  if (types.length > 1) declarer.generateFamily('type', joint, types[0]?.declaration);
  for (const argument of argumentTypes) argument.type();
}

function record(step: CommandStep): void {
  const { reader, declarer } = step;
  const type = declareTypeWithFacts(step);
  if (!type || !reader.accept('=')) return;
  const { name, declaration } = type;
  for (const ending of ['_ext', '_scheme']) declarer.generate('type', name + ending, declaration);
  for (const base of [`${name}_ext`, 'make', 'fields', 'extend', 'truncate', 'more', 'more_update'])
    generateMember(step, name, base, declaration);
  if (reader.peek(1)?.text === '+') {
    reader.type();
    reader.next();
  }
  for (const place of readTypedNames(reader)) {
    const field = declareAccessor(step, name, place);
    generateMember(step, name, `${place.text}_update`, field);
  }
}

/** Declares the two functions that `morphisms` names, or else generates those with the usual names. */
function morphisms(step: CommandStep, type: DeclaredType, usual: readonly string[]): [string, Declaration][] {
  const { reader } = step;
  const areNamed = reader.accept('morphisms');
  return usual.map((prefix) => {
    const place = areNamed ? reader.atom() : undefined;
    if (place) return [place.text, declareMember(step, type.name, place)];
    generateMember(step, type.name, `${prefix}_${type.name}`, type.declaration);
    return [`${prefix}_${type.name}`, type.declaration];
  });
}

const MORPHISM_FACTS = ['', '_inverse', '_inject', '_cases', '_induct'];

/** Facts such as `t.map_id` come from later commands, so the type has no family. */
function typedef(step: CommandStep): void {
  const { reader, declarer } = step;
  const type = declareType(step);
  if (!type || !reader.accept('=')) return;
  reader.term();
  const qualifiers = [optional(type.name)];
  declarer.generate('fact', `type_definition_${type.name}`, type.declaration, { qualifiers });
  for (const [name, declaration] of morphisms(step, type, ['Rep', 'Abs']))
    for (const ending of MORPHISM_FACTS)
      declarer.generate('fact', name + ending, declaration, { qualifiers });
}

function quotientType(step: CommandStep): void {
  const { reader, declarer } = step;
  const type = declareType(step);
  if (!type || !reader.accept('=')) return;
  declarer.generateFamily('quotient', type.name, type.declaration);
  reader.type();
  reader.accept('/');
  if (reader.accept('partial')) reader.accept(':');
  reader.term();
  const areNamed = reader.accept('morphisms');
  for (const prefix of ['rep', 'abs']) {
    const place = areNamed ? reader.atom() : undefined;
    if (place) declarer.declare('const', place);
    else declarer.generate('const', `${prefix}_${type.name}`, type.declaration);
  }
  for (const name of [`Quotient3_${type.name}`, `${type.name}_equivp`])
    declarer.generate('fact', name, type.declaration);
  if (reader.accept('parametric')) readFacts(reader);
}

/** `free_constructors case_t for is_C: C selector | …` names the parts of a type that is already there. */
function freeConstructors(step: CommandStep): void {
  const { reader, declarer } = step;
  reader.bracketed('(');
  const place = reader.atom();
  if (!place?.text.startsWith('case_') || !reader.accept('for')) return;
  const type = place.text.slice('case_'.length);
  declarer.generateFamily('type', type, declareMember(step, type, place));
  reader.each('|', () => {
    const discriminator = readLabel(reader);
    if (discriminator) declareMember(step, type, discriminator);
    reader.term();
    for (const selector of reader.atoms()) declareAccessor(step, type, selector);
  });
}

function typeSynonym(step: CommandStep): void {
  const { reader, declarer } = step;
  readParameters(reader);
  const place = reader.atom();
  // On the right, the name still means the type that it may hide.
  if (reader.accept('=')) reader.type();
  if (place) declarer.declare('type', place);
}

/** Commands that declare or define types. */
export const TYPES: CommandTable = {
  ...sameFor('datatype codatatype datatype_new nominal_datatype domain', datatype),
  ...sameFor('record datatype_record', record),
  ...sameFor('typedef cpodef pcpodef', typedef),
  quotient_type: quotientType,
  free_constructors: freeConstructors,
  type_synonym: typeSynonym,
  ...sameFor('typedecl atom_decl', declareType),
};
