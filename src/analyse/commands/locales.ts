import { sameFor } from '../../base/source/same-for.js';
import type { Declaration } from '../../base/tree/declaration.js';
import type { ArgumentReader } from '../argument-reader.js';
import { baseName, GLOBAL, type Locale, mandatory, optional } from '../names/theory-names.js';
import { readBinding, readBundles, readClauses } from '../syntax/clauses.js';
import { type Elements, readElements } from '../syntax/elements.js';
import { readFacts } from '../syntax/facts.js';
import { type LocaleInstance, readLocale, readLocaleExpression } from '../syntax/locale-expressions.js';
import { fixFor } from '../syntax/variables.js';
import type { CommandStep, CommandTable } from './step.js';

/** Makes the names of these locales visible in `into`, or without it in the theory. */
function include(
  { reader, keyword }: CommandStep,
  into: Locale | undefined,
  instances: readonly LocaleInstance[],
): void {
  // A parent is included without a proof, unlike an interpretation or a sublocale.
  const isProved = keyword.text === 'locale' || keyword.text === 'class' ? undefined : true;
  for (const { locale, prefix } of instances) {
    reader.scope.names.addInclusion({ into: into?.name ?? GLOBAL, locale: locale.name, prefix, isProved });
    // The names of a class are visible in the whole theory, and so are those of a locale that it includes.
    if (into?.isClass && !locale.isClass)
      reader.scope.names.addInclusion({ into: GLOBAL, locale: locale.name, prefix, isProved });
  }
}

function declareFacts({ declarer }: CommandStep, { facts }: Elements): void {
  for (const { name, place } of facts) declarer.declare('fact', place, {}, name);
}

/** The predicate that a locale is, and the facts about it. Within the locale, they go by the same names. */
function generatePredicate(
  { declarer }: CommandStep,
  name: string,
  declaration: Declaration,
  inClass: boolean,
): void {
  const qualifiers = inClass ? [mandatory('class')] : [];
  for (const predicate of [name, `${name}_axioms`]) {
    declarer.generate('const', predicate, declaration, { qualifiers });
    declarer.generate('fact', `${predicate}_def`, declaration, { qualifiers });
    declarer.generateFamily('locale', predicate, declaration, qualifiers);
  }
}

function locale(step: CommandStep): void {
  const { reader, declarer, standard } = step;
  const place = reader.atom();
  if (!place) return;
  reader.accept('=');
  reader.scope.enter(undefined);
  const parents = readLocaleExpression(reader, standard);
  // The parameters are known only after the elements, which already need the locale's other names.
  const own = { name: declarer.longName(place.text), isClass: false, parameters: parents.parameters };
  const declaration = declarer.declare('locale', place, { locale: own });
  generatePredicate(step, place.text, declaration, false);
  include(step, own, parents.instances);
  reader.scope.enter(own);
  if (reader.accept('opening')) readBundles(reader);
  reader.accept('+');
  const elements = readElements(reader);
  own.parameters.push(...elements.variables.map(({ text }) => text));
  declareFacts(step, elements);
  declarer.generate('fact', `${place.text}_axioms`, declaration);
}

function typeClass(step: CommandStep): void {
  const { reader, declarer, standard } = step;
  const place = reader.atom();
  if (!place) return;
  reader.accept('=');
  reader.scope.enter(undefined);
  const parents: LocaleInstance[] = [];
  reader.each('+', () => {
    const parent = readLocale(reader, standard);
    if (parent) parents.push({ locale: { ...parent, isClass: true }, prefix: undefined });
  });
  const own: Locale = { name: declarer.longName(place.text), isClass: true, parameters: [] };
  const declaration = declarer.declare('class', place);
  declarer.generate('locale', place.text, declaration, { locale: own });
  generatePredicate(step, place.text, declaration, true);
  for (const below of [place.text, `${place.text}_class`])
    declarer.generateFamily('locale', below, declaration);
  include(step, own, parents);
  if (reader.accept('opening')) readBundles(reader);
  reader.accept('+');

  // The operations are variables in the class's own assumptions, and constants ever after.
  const depth = reader.scope.open();
  reader.scope.enter(own);
  const elements = readElements(reader);
  declareFacts(step, elements);
  declarer.generate('fact', `${place.text}_axioms`, declaration);
  reader.finish();
  reader.scope.closeTo(depth);
  for (const operation of elements.variables)
    declarer.declare('const', operation, { qualifiers: [optional(`${place.text}_class`)] });
  reader.scope.enter(own);
}

/** The facts that a block assumes or notes have no name outside it. */
function openWithElements({ reader, opens }: CommandStep, isPrivate = false): void {
  const { facts, variables, hasAssumptions } = readElements(reader);
  for (const { name } of facts) reader.scope.bind('fact', name);
  opens({ isConditional: hasAssumptions || variables.length > 0, ...(isPrivate && { isPrivate }) });
}

function context(step: CommandStep): void {
  const named = readLocale(step.reader, step.standard);
  if (named) step.reader.scope.enter(named);
  openWithElements(step);
}

/** `defines c = term and …`, after an interpretation. */
function mixins({ reader, declarer }: CommandStep): void {
  if (reader.accept('defines')) {
    reader.each('and', () => {
      const own = readBinding(reader, ':');
      const place = reader.atom();
      if (reader.accept('::')) reader.type();
      reader.bracketed('(');
      if (!place || !reader.accept('=')) return;
      reader.term();
      const declaration = declarer.declare('const', place);
      if (own) declarer.declare('fact', own);
      else declarer.generate('fact', `${place.text}_def`, declaration);
    });
  }
  if (reader.accept('rewrites') || reader.accept('where')) readClauses(reader);
}

/** In a locale or a block, `interpretation` holds only up to the `end`, as `interpret` does in a proof. */
function interpretation(step: CommandStep): void {
  const { reader, declarer, standard, keyword, afterwards } = step;
  const { instances } = readLocaleExpression(reader, standard);
  mixins(step);
  const isTopLevel = declarer.blocks.length === 0 && !reader.scope.locale;
  const isGlobal = keyword.text === 'interpretation' ? isTopLevel : keyword.text !== 'interpret';
  afterwards(() => {
    if (isGlobal) include(step, undefined, instances);
    else for (const { locale, prefix } of instances) reader.scope.interpret({ locale: locale.name, prefix });
  });
}

/** Whether a name and then `<` or `⊆` come next. */
function seesInclusion(reader: ArgumentReader): boolean {
  return /^(<|\\<subseteq>)$/.test(reader.peek(1)?.text ?? '');
}

/** Reads the `name ⊆` that `sublocale` and `subclass` may start with, and goes into that locale. */
function enterSubject({ reader, standard }: CommandStep): void {
  if (!seesInclusion(reader)) return;
  reader.scope.enter(readLocale(reader, standard));
  reader.next();
}

function sublocale(step: CommandStep): void {
  const { reader, standard, afterwards } = step;
  enterSubject(step);
  const into = reader.scope.locale;
  const { instances } = readLocaleExpression(reader, standard);
  mixins(step);
  afterwards(() => include(step, into, instances));
}

/** Reads `t and u :: (sort, sort) sort`, and gives the first type's base name. */
function readArity({ reader }: CommandStep): string | undefined {
  const types: string[] = [];
  reader.each('and', () => types.push(reader.type()?.text ?? ''));
  reader.accept('::');
  const parameters = reader.inside('(');
  parameters?.each(',', () => parameters.sort());
  reader.sort();
  return types[0] && baseName(types[0]);
}

/** `instance c ⊆ d` or `instance t :: (sort) sort` */
function instance(step: CommandStep): void {
  const { reader } = step;
  if (seesInclusion(reader)) {
    reader.sort();
    reader.next();
    reader.sort();
  } else readArity(step);
}

/** `overloading name ≡ "constant :: type" (unchecked) …` */
function overloading({ reader, opens }: CommandStep): void {
  const overloaded: string[] = [];
  for (let name = reader.atom(); name && reader.next(); name = reader.atom()) {
    overloaded.push(name.text);
    reader.term();
    reader.bracketed('(');
  }
  reader.finish();
  for (const name of overloaded) reader.scope.bind('const', name);
  opens({ overloaded });
}

function bundle({ reader, declarer }: CommandStep): void {
  const place = reader.atom();
  if (place) declarer.declare('bundle', place);
  if (reader.accept('=')) readFacts(reader);
  fixFor(reader);
}

/** Commands for locales, classes and the other targets. */
export const LOCALES: CommandTable = {
  locale,
  class: typeClass,
  context,
  experiment: (step) => openWithElements(step, true),
  instantiation: (step) => step.opens({ instance: readArity(step) }),
  instance,
  overloading,
  ...sameFor('interpretation global_interpretation permanent_interpretation interpret', interpretation),
  ...sameFor('sublocale subclass', sublocale),
  ...sameFor('bundle open_bundle', bundle),
  ...sameFor('unbundle include including', ({ reader }) => readBundles(reader)),
};
