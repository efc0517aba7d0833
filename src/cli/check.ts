import { buildSite } from '../site/build.js';
import { fails } from '../site/report.js';
import type { Invocation } from './arguments.js';
import { plural, printer, tally } from './print.js';
import { progressLine } from './progress.js';
import { readSettings } from './settings.js';

export async function run(invocation: Invocation): Promise<number> {
  const print = printer(invocation.flags);
  const { site, strict } = await readSettings(invocation);
  const progress = progressLine();
  const { diagnostics, manuals } = await buildSite(site, {
    onProgress: progress.show,
    checksEntities: true,
  }).finally(progress.clear);
  print.diagnostics(diagnostics);
  print.say(`Checked ${plural(manuals.length, 'manual')}: ${tally(diagnostics)}`);
  return fails(diagnostics, strict) ? 1 : 0;
}
