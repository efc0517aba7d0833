import { coordinateBuild } from '../../site/coordinate.js';
import { summarizeCoverage } from '../../site/coverage.js';
import { fails } from '../../site/report.js';
import type { Invocation } from './arguments.js';
import type { BuilderPool } from './builder-pool.js';
import { plural, printer, tally } from './print.js';
import { progressLine } from './progress.js';
import { readSettings } from './settings.js';

export async function run(invocation: Invocation, pool: BuilderPool): Promise<number> {
  const print = printer(invocation.flags);
  const { site, strict, config } = await readSettings(invocation);
  const progress = progressLine();
  const { diagnostics, manuals, coverage } = await coordinateBuild(site, {
    builders: (count) => pool.builders(count, config),
    emit: () => {},
    onProgress: progress.show,
    checksEntities: true,
    checksCoverage: invocation.flags.undocumented,
  }).finally(progress.clear);
  print.diagnostics(diagnostics);
  print.say(`Checked ${plural(manuals.length, 'manual')}: ${tally(diagnostics)}`);
  if (invocation.flags.undocumented) print.say(summarizeCoverage(coverage));
  return fails(diagnostics, strict) ? 1 : 0;
}
