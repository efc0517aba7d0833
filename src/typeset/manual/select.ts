import { resolve } from 'node:path';
import type { Diagnostics } from '../../base/source/diagnostics.js';
import { contains } from '../../base/source/paths.js';
import { didYouMean } from '../../base/source/suggest.js';
import { howToSet } from '../../read/isabelle/path-variables.js';
import { type DiscoverySettings, discoverManuals, type ManualSource } from './discover.js';
import { assignLandings } from './landing.js';
import { variantsOf } from './main-file.js';
import { printsNothing } from './silent-sessions.js';

export interface Selection extends DiscoverySettings {
  sources: readonly string[];
  sessions?: readonly string[] | undefined;
  variant?: string | undefined;
  allow?: readonly string[] | undefined;
  static?: string | undefined;
}

/** The patterns for what is no source. A theory or a page in the static folder is there to be downloaded. */
export function excludedPatterns(selection: Selection): readonly string[] {
  return [...(selection.exclude ?? []), ...separateStaticFolder(selection)];
}

/** The static folder, unless there is none or the sources lie within it. */
function separateStaticFolder({ sources, static: folder }: Selection): string[] {
  const isApart =
    folder !== undefined && !sources.some((source) => contains(resolve(folder), resolve(source)));
  return isApart ? [resolve(folder)] : [];
}

export interface Project {
  /** All that is at the paths. */
  found: ManualSource[];
  /** Those of them that are asked for. */
  selected: ManualSource[];
  /** Those of them that have something to show. */
  manuals: ManualSource[];
  /** The index.md that introduces the home page of several manuals. */
  homeLanding: string | undefined;
}

export function selectManuals(selection: Selection, diagnostics: Diagnostics): ManualSource[] {
  return readProject(selection, diagnostics).manuals;
}

export function readProject(selection: Selection, diagnostics: Diagnostics): Project {
  const [staticFolder] = separateStaticFolder(selection);
  const allow = [...(selection.allow ?? []), ...separateStaticFolder(selection)];
  const found = discoverAll({ ...selection, allow, exclude: excludedPatterns(selection) }, diagnostics);
  for (const source of found) source.staticFolder = staticFolder;
  const selected = withVariant(named(found, selection, diagnostics), selection, diagnostics);
  for (const source of selected) reportUnknownPaths(source, diagnostics);
  const manuals = withoutSilent(selected, selection, diagnostics);
  return {
    found,
    selected,
    manuals,
    homeLanding: assignLandings(manuals, selection.sources, selection.exclude),
  };
}

/** As with several `-d` for Isabelle, the sessions at one path may import from those at another. */
function discoverAll(selection: Selection, diagnostics: Diagnostics): ManualSource[] {
  const { sources, allow = [] } = selection;
  const found = sources.flatMap((path) =>
    discoverManuals(path, [...allow, ...sources.filter((other) => other !== path)], diagnostics, selection),
  );
  if (sources.length === 1) return found;
  // Two paths below one ROOT each read it. The sessions of manuals come last, so that those objects are the ones kept.
  const sessions = [
    ...[...new Set(found.map(({ catalog }) => catalog))].flat(),
    ...found.flatMap(({ session }) => session ?? []),
  ];
  const byPlace = new Map(sessions.map((session) => [`${resolve(session.folder)} ${session.name}`, session]));
  const catalog = [...byPlace.values()];
  const tops = found.flatMap(({ session, roots }) => (session ? roots.slice(0, 1) : []));
  return found.map((source) => ({ ...source, catalog, roots: [...new Set([...source.roots, ...tops])] }));
}

function named(found: ManualSource[], selection: Selection, diagnostics: Diagnostics): ManualSource[] {
  const { sources, sessions = [] } = selection;
  const names = found.map(({ name }) => name);
  for (const name of sessions.filter((wanted) => !names.includes(wanted))) {
    const hint =
      names.length > 30 || names.length === 0
        ? didYouMean(name, names)
        : `The sessions here are ${names.join(', ')}`;
    diagnostics.error('unknown-session', `There is no session ${name}`, sources[0] ?? '.', hint);
  }
  return sessions.length > 0 ? found.filter(({ name }) => sessions.includes(name)) : found;
}

/** None, if none has the wanted variant: another could publish what that one hides. */
function withVariant(
  selected: ManualSource[],
  selection: Selection,
  diagnostics: Diagnostics,
): ManualSource[] {
  const { sources, variant } = selection;
  const variants = new Set(selected.flatMap(variantsOf).map(({ name }) => name));
  if (variant === undefined || variants.has(variant) || selected.length === 0) return selected;
  const hint = `The variants here are ${[...variants].join(', ')}`;
  diagnostics.error('unknown-variant', `There is no variant ${variant}`, sources[0] ?? '.', hint);
  return [];
}

function reportUnknownPaths({ name, session }: ManualSource, diagnostics: Diagnostics): void {
  for (const { variable, at } of session?.unknownPaths ?? []) {
    const message = `${name} lacks what is at paths with $${variable}, since that variable is not set`;
    diagnostics.once('warning', 'unset-variable', message, at, howToSet(variable));
  }
}

/** A site needs a page, so if no session prints anything, all of them stay. */
function withoutSilent(
  selected: ManualSource[],
  { variant }: Selection,
  diagnostics: Diagnostics,
): ManualSource[] {
  const silent = new Set(selected.filter((source) => printsNothing(source, variant)));
  const isAll = silent.size === selected.length;
  for (const { name, session } of silent) {
    if (!session) continue;
    if (isAll) diagnostics.warn('empty-session', `The session ${name} prints nothing`, session.at);
    else
      diagnostics.note(
        'empty-session',
        `The session ${name} prints nothing, so it has no manual`,
        session.at,
      );
  }
  return isAll ? selected : selected.filter((source) => !silent.has(source));
}
