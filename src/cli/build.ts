import { fails } from '../site/report.js';
import { summarizeValues } from '../values/count.js';
import type { Invocation } from './arguments.js';
import { plural, printer, tally } from './print.js';
import { progressLine } from './progress.js';
import { readSettings } from './settings.js';
import { writeSite } from './write-site.js';

export async function run(invocation: Invocation): Promise<number> {
  const print = printer(invocation.flags);
  const { site, output, strict } = await readSettings(invocation);
  const progress = progressLine();
  const { diagnostics, pages, manuals, values } = await writeSite(site, output, {
    onProgress: progress.show,
  }).finally(progress.clear);

  print.diagnostics(diagnostics);
  const written = `Wrote ${plural(pages.length, 'page')} of ${plural(manuals.length, 'manual')} to ${output} in ${process.uptime().toFixed(1)} s`;
  print.say(`${pages.length > 0 ? written : 'Wrote nothing'}: ${tally(diagnostics)}`);
  for (const line of summarizeValues(values)) print.say(line);
  return fails(diagnostics, strict) ? 1 : 0;
}
