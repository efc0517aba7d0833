import { coordinateSite } from '../../site/coordinate-site.js';
import { summarizeCoverage } from '../../site/coverage.js';
import { fails } from '../../site/report.js';
import type { Invocation } from './arguments.js';
import type { BuilderPool } from './builder-pool.js';
import { extentOf, printer, tally } from './print.js';
import { progressLine } from './progress.js';
import { readSettings } from './settings.js';

export async function run(invocation: Invocation, pool: BuilderPool): Promise<number> {
  const print = printer(invocation.flags);
  const { site, strict, config } = await readSettings(invocation);
  const progress = progressLine();
  const outcome = await coordinateSite(site, {
    builders: (count) => pool.builders(count, config),
    emit: () => {},
    onProgress: progress.show,
    checksEntities: true,
    checksCoverage: invocation.flags.undocumented,
  }).finally(progress.clear);
  const { diagnostics, coverage } = outcome;
  print.diagnostics(diagnostics);
  print.say(`Checked ${extentOf(outcome)}: ${tally(diagnostics)}`);
  if (invocation.flags.undocumented) print.say(summarizeCoverage(coverage));
  return fails(diagnostics, strict) ? 1 : 0;
}
