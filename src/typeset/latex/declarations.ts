import type { Location } from '../../base/source/source-file.js';
import type { Expander } from '../../read/tex/expander.js';
import { detokenize, type Token } from '../../read/tex/tokens.js';
import { commaList, keyValueList } from './key-values.js';
import type { Setup } from './typesetter.js';

/**
 * The options of a package, or the keys of a command, that isadoc knows. Any other is reported where it is given.
 *
 * Each field lists names with commas between. `style` stands for that key with any value, `style=numeric` for that
 * value alone, and `*` within a name for any text.
 */
export interface Keys {
  /** They have the effect that they have in print. */
  honoured?: string;
  /** They only shape paper: they change no word, no number, no order and nothing of what is shown. */
  paper?: string;
}

/** A package or a class that is built in. */
export interface Package {
  /** Defines its commands. It gets those of the class's options that it declares, and then its own. */
  setup?: Setup;
  options?: Keys;
}

/** Packages by name. A key may name several, and a bare function is a package that takes no options. */
export type Catalogue = Readonly<Record<string, Package | Setup>>;

export function byName(catalogue: Catalogue): ReadonlyMap<string, Package> {
  return new Map(
    Object.entries(catalogue).flatMap(([names, entry]) =>
      names
        .split(/\s+/)
        .map((name) => [name, typeof entry === 'function' ? { setup: entry } : entry] as const),
    ),
  );
}

/** Unites declarations, for a command that takes the keys of several. */
export function joinKeys(...all: readonly Keys[]): Keys {
  return {
    honoured: all.flatMap(({ honoured }) => honoured ?? []).join(','),
    paper: all.flatMap(({ paper }) => paper ?? []).join(','),
  };
}

/** `key = {value}` as `key=value`. */
export function normalOption(option: string): string {
  return option
    .replace(/\s+/g, ' ')
    .replace(/ ?= ?/, '=')
    .replace(/=\{([^{}]*)\}$/, '=$1')
    .trim();
}

function matches(pattern: string, text: string): boolean {
  if (!pattern.includes('*')) return pattern === text;
  const parts = pattern.split('*').map((part) => part.replace(/[^\w ]/g, '\\$&'));
  return new RegExp(`^${parts.join('.*')}$`).test(text);
}

function patternsFor({ honoured, paper }: Keys, option: string): string[] {
  const text = normalOption(option);
  const [key = ''] = text.split('=');
  return [...commaList(honoured), ...commaList(paper)].filter((pattern) =>
    matches(pattern, pattern.includes('=') ? text : key),
  );
}

/** Whether the option, which is `key` or `key=value`, is declared. */
export function declares(keys: Keys, option: string): boolean {
  return patternsFor(keys, option).length > 0;
}

/** Whether a package takes this option from the class. To accept any option of its own is not to know the class's. */
export function takesFromClass(keys: Keys, option: string): boolean {
  return patternsFor(keys, option).some((pattern) => pattern !== '*');
}

/** Reports an option or a key that has no effect here. `owner` is as a message names it: `\lstset`, `the package x`. */
export function reportOption(tex: Expander, owner: string, option: string, at: Location = tex.at()): void {
  const shown = normalOption(option);
  const brief = shown.length > 40 ? shown.replace(/=.*/, '') : shown;
  tex.diagnostics.unsupported(
    'option',
    `The option ${brief} of ${owner} is not supported, and has no effect`,
    at,
  );
}

/** Reads `key=value, flag`, and reports the keys that are not declared. They are in the result all the same. */
export function declaredKeys(
  tex: Expander,
  tokens: readonly Token[] | undefined,
  keys: Keys & { owner: string },
): Map<string, Token[]> {
  return new Map(declaredKeyList(tex, tokens, keys));
}

/** The same in order, where a key may come more than once. */
export function declaredKeyList(
  tex: Expander,
  tokens: readonly Token[] | undefined,
  keys: Keys & { owner: string },
): [key: string, value: Token[]][] {
  const entries = keyValueList(tex, tokens);
  for (const [key, value] of entries) {
    const option = value.length > 0 ? `${key}=${detokenize(value)}` : key;
    if (!declares(keys, option)) reportOption(tex, keys.owner, option);
  }
  return entries;
}
