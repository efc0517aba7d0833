import type { ArgumentReader } from '../argument-reader.js';
import type { StandardNames } from '../names/standard-names.js';
import { baseName, type Locale, type Qualifier } from '../names/theory-names.js';
import { readClauses } from './clauses.js';
import { fixFor } from './variables.js';

export interface LocaleInstance {
  locale: Locale;
  prefix: Qualifier | undefined;
}

export interface LocaleExpression {
  instances: LocaleInstance[];
  /** The parameters that it leaves as they are, and then those of its `for`. */
  parameters: string[];
}

/** Reads the name of a locale or class. One that no theory at hand declares is known by its base name alone. */
export function readLocale(reader: ArgumentReader, standard: StandardNames): Locale | undefined {
  const use = reader.use('locale');
  if (!use) return undefined;
  const name = baseName(use.name);
  return use.meaning?.entry.locale ?? { name, isClass: standard.has('class', name), parameters: [] };
}

function readPrefix(reader: ArgumentReader): Qualifier | undefined {
  const sign = reader.peek(1)?.text ?? '';
  const hasSign = /^[?!]$/.test(sign) && reader.peek(2)?.text === ':';
  if (!hasSign && sign !== ':') return undefined;
  const name = reader.name() ?? '';
  if (hasSign) reader.next();
  reader.next();
  return { name, isMandatory: sign !== '?' };
}

/** Reads a locale's arguments, and gives the parameters that they leave out. */
function readArguments(reader: ArgumentReader, { parameters }: Locale): string[] {
  const left = new Set(parameters);
  if (reader.peek(2)?.text === '=' && reader.accept('where')) {
    reader.each('and', () => {
      left.delete(reader.name() ?? '');
      if (reader.accept('=')) reader.term();
    });
  } else {
    for (let position = 0, term = reader.term(); term; position++, term = reader.term())
      if (term.text !== '_') left.delete(parameters[position] ?? '');
  }
  if (reader.accept('rewrites')) readClauses(reader);
  return [...left];
}

/** Reads `p: first x y + second for x y`, and binds its parameters. */
export function readLocaleExpression(reader: ArgumentReader, standard: StandardNames): LocaleExpression {
  const instances: LocaleInstance[] = [];
  const parameters = new Set<string>();
  reader.each('+', () => {
    const prefix = readPrefix(reader);
    const locale = readLocale(reader, standard);
    if (!locale) return;
    instances.push({ locale, prefix });
    for (const name of readArguments(reader, locale)) parameters.add(name);
  });
  for (const { text } of fixFor(reader)) parameters.add(text);
  return { instances, parameters: [...parameters] };
}
