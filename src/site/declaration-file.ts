import type { NameIndex } from '../analyse/names/name-index.js';
import {
  GLOBAL,
  type Locale,
  longName,
  type NameEntry,
  type Qualifier,
  type TheoryNames,
} from '../analyse/names/theory-names.js';
import type { Declaration } from '../base/tree/nodes.js';
import { type OwnCode, ownAddress } from '../link/code-links.js';
import { rootHref } from '../render/html/addresses.js';
import type { Asset } from '../typeset/figures/settings.js';
import type { PlacedManual } from './manual-pipeline.js';

// A manual's declarations for other programs, and its name spaces for sites that link into it. docs/code.md has the format.

export const DECLARATIONS_VERSION = 1;

export interface StoredDeclaration extends Pick<Declaration, 'kind' | 'name' | 'alias' | 'command'> {
  theory: string;
  /** From the site's root. */
  href: string;
}

export interface StoredEntry
  extends Pick<NameEntry, 'kind' | 'family' | 'restriction' | 'keywordKind' | 'position'> {
  /** Its name within its theory or locale, in parts. A part that a use may leave out ends in `?`. */
  path: string[];
  /** These three are positions in the file's lists. */
  home?: number | undefined;
  locale?: number | undefined;
  declaration?: number | undefined;
}

export interface StoredTheory extends Pick<TheoryNames, 'inclusions' | 'hidings'> {
  name: string;
  session?: string | undefined;
  href?: string | undefined;
  imports: string[];
  entries: StoredEntry[];
}

export interface DeclarationFile {
  version: number;
  declarations: StoredDeclaration[];
  locales: Locale[];
  theories: StoredTheory[];
}

export function declarationFilePath(prefix: string): string {
  return `declarations/${prefix.replace(/\/$/, '') || 'manual'}.json`;
}

const storedPart = ({ name, isMandatory }: Qualifier): string => (isMandatory ? name : `${name}?`);

/** The entries of what the manual shows. A hidden name is among them only where it hides one that is public anyway. */
function publicEntries(theories: readonly TheoryNames[], index: NameIndex, code: OwnCode): Set<NameEntry> {
  const own = new Set(theories);
  const isShown = ({ declaration }: NameEntry): boolean => code.declarations.has(declaration?.key ?? '');
  const hidesPublicName = ({ kind, qualifiers, base }: NameEntry): boolean =>
    index
      .entries(kind, qualifiers.at(-1)?.name, base)
      .some(({ item, theory }) => item.base === base && (!own.has(theory) || isShown(item)));
  return new Set(
    theories.flatMap(({ entries }) => entries.filter((entry) => isShown(entry) || hidesPublicName(entry))),
  );
}

/** The locales of the manual that no public name is in, and through which none can be reached. */
function secretLocales(theories: readonly TheoryNames[], kept: ReadonlySet<NameEntry>): Set<string> {
  const all = theories.flatMap(({ entries }) => entries);
  const secret = new Set(all.flatMap(({ locale }) => locale?.name ?? []));
  for (const { home, locale } of kept) for (const each of [home, locale]) secret.delete(each?.name ?? GLOBAL);
  const inclusions = theories.flatMap((theory) => theory.inclusions);
  // A locale that includes a public one is public too, and that may make further ones public.
  let sizeBefore: number;
  do {
    sizeBefore = secret.size;
    for (const { into, locale } of inclusions)
      if (!secret.has(locale) && into !== GLOBAL) secret.delete(into);
  } while (secret.size < sizeBefore);
  return secret;
}

export function declarationAssets({ analysis, code, prefix }: PlacedManual): Asset[] {
  const { names: theories, index } = analysis;
  const shown = [...new Set(code.declarations.values())].filter(
    ({ declaration }) => declaration.kind !== 'file',
  );
  if (code.declarations.size === 0) return [];
  const positions = new Map(shown.map((each, position) => [each, position]));
  const kept = publicEntries(theories, index, code);
  const secret = secretLocales(theories, kept);
  const locales = new Map<Locale, number>();

  /** A locale joins the file's list when an entry first names it. */
  function numbered(locale: Locale | undefined): number | undefined {
    if (locale && !locales.has(locale)) locales.set(locale, locales.size);
    return locale && locales.get(locale);
  }

  function storedEntry(entry: NameEntry): StoredEntry {
    const { kind, family, restriction, keywordKind, position, qualifiers, base } = entry;
    const target = code.declarations.get(entry.declaration?.key ?? '');
    const places = {
      home: numbered(entry.home),
      locale: numbered(entry.locale),
      declaration: target && positions.get(target),
    };
    return {
      kind,
      path: [...qualifiers.map(storedPart), base],
      family,
      restriction,
      keywordKind,
      ...places,
      position,
    };
  }

  const hiddenNames = new Set(
    theories.flatMap(({ origin, entries }) =>
      entries.filter((each) => !kept.has(each)).map((each) => longName(origin.name, each)),
    ),
  );
  const stored = theories.map(({ origin, imports, entries, inclusions, hidings }): StoredTheory => {
    const address = ownAddress(origin.key, code);
    return {
      name: origin.name,
      session: origin.session,
      href: address && rootHref(address),
      imports: imports.map(({ name, key }) => {
        const { session, name: base = name } = index.theory(key)?.origin ?? {};
        return session ? `${session}.${base}` : base;
      }),
      entries: entries.filter((entry) => kept.has(entry)).map(storedEntry),
      inclusions: inclusions.filter(({ into, locale }) => !secret.has(into) && !secret.has(locale)),
      hidings: hidings.filter(({ name }) => !hiddenNames.has(name)),
    };
  });
  const file: DeclarationFile = {
    version: DECLARATIONS_VERSION,
    declarations: shown.map(({ declaration: { kind, name, alias, command, origin }, address }) => ({
      kind,
      name,
      alias,
      command,
      theory: origin.name,
      href: rootHref(address),
    })),
    locales: [...locales.keys()],
    theories: stored,
  };
  return [{ path: declarationFilePath(prefix), content: `${JSON.stringify(file)}\n` }];
}
