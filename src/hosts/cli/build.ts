import { fails } from '../../site/report.js';
import { summarizeValues } from '../../typeset/values/count.js';
import type { Invocation } from './arguments.js';
import type { BuilderPool } from './builder-pool.js';
import { adviceOnOutput } from './output-advice.js';
import { extentOf, plural, printer, tally } from './print.js';
import { progressLine } from './progress.js';
import { readSettings } from './settings.js';
import { withCleanUpOnSignal } from './signals.js';
import { writeSite } from './write-site.js';

export async function run(invocation: Invocation, pool: BuilderPool): Promise<number> {
  const print = printer(invocation.flags);
  const settings = await readSettings(invocation);
  const progress = progressLine();
  const outcome = await withCleanUpOnSignal(() =>
    writeSite(settings, pool, {
      onProgress: progress.show,
      onBuilt() {
        progress.announce(`Writing ${settings.output}`);
        // The threads give back their memory while the last pages are written.
        void pool.close();
      },
    }),
  ).finally(progress.clear);

  const { diagnostics, pageCount, values } = outcome;
  print.diagnostics(diagnostics);
  const written = `Wrote ${plural(pageCount, 'page')} of ${extentOf(outcome)} to ${settings.output} in ${process.uptime().toFixed(1)} s`;
  print.say(`${pageCount > 0 ? written : 'Wrote nothing'}: ${tally(diagnostics)}`);
  for (const line of summarizeValues(values, () => adviceOnOutput(settings.site))) print.say(line);
  return fails(diagnostics, settings.strict) ? 1 : 0;
}
