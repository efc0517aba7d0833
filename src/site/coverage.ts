import type { Diagnostics } from '../base/source/diagnostics.js';
import type { Named, Targets } from '../link/targets.js';
import type { PlacedManual } from './manual-pipeline.js';

/** How many commands, methods and attributes some theories declare, and how many of those have an entry. */
export interface Coverage {
  declared: number;
  documented: number;
}

/** Notes each tool that the manual's theories declare, shown or not, and that has no entry in it or among `others`. */
export function checkCoverage(
  { tools, symbols, collected }: PlacedManual,
  others: Targets<Named>,
  diagnostics: Diagnostics,
): Coverage {
  const lacking = tools
    .map((tool) => ({ ...tool, name: symbols.decode(tool.name) }))
    .filter(({ kind, name }) => !collected.targets.find(kind, '', name) && !others.find(kind, '', name));
  for (const { kind, name, at } of lacking)
    diagnostics.note('no-entry', `The ${kind} ${name} has no entry`, at);
  return { declared: tools.length, documented: tools.length - lacking.length };
}

export function summarizeCoverage(manuals: readonly Coverage[]): string {
  const sum = (key: keyof Coverage): number => manuals.reduce((total, manual) => total + manual[key], 0);
  return `Declared commands, methods and attributes with an entry: ${sum('documented')} of ${sum('declared')}`;
}
