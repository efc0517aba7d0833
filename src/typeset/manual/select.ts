import type { Diagnostics } from '../../base/source/diagnostics.js';
import { didYouMean } from '../../base/source/suggest.js';
import { discoverManuals, type ManualSource } from './discover.js';
import { variantsOf } from './main-file.js';

export interface Selection {
  sources: readonly string[];
  sessions?: readonly string[] | undefined;
  variant?: string | undefined;
  allow?: readonly string[] | undefined;
}

/** The manuals at these paths; only those named, if any are. */
export function selectManuals(
  { sources, sessions = [], allow = [], variant }: Selection,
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
  const selected = sessions.length > 0 ? found.filter(({ name }) => sessions.includes(name)) : found;
  const variants = new Set(selected.flatMap(variantsOf).map(({ name }) => name));
  if (variant === undefined || variants.has(variant) || selected.length === 0) return selected;
  // Another variant could publish what the wanted one hides.
  const hint = `The variants here are ${[...variants].join(', ')}`;
  diagnostics.error('unknown-variant', `There is no variant ${variant}`, sources[0] ?? '.', hint);
  return [];
}
