import type { Diagnostics } from '../source/diagnostics.js';
import { didYouMean } from '../source/suggest.js';
import { discoverManuals, type ManualSource } from './discover.js';

export interface Selection {
  sources: readonly string[];
  sessions?: readonly string[] | undefined;
  allow?: readonly string[] | undefined;
}

/** The manuals at these paths; only those named, if any are. */
export function selectManuals(
  { sources, sessions = [], allow = [] }: Selection,
  diagnostics: Diagnostics,
): ManualSource[] {
  const found = sources.flatMap((path) =>
    discoverManuals(path, [...allow, ...sources.filter((other) => other !== path)], diagnostics),
  );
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
