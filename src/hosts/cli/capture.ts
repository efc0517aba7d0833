import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { Diagnostics } from '../../base/source/diagnostics.js';
import { UsageError } from '../../site/config/options.js';
import { fails } from '../../site/report.js';
import { type Capture, captureManual } from '../../typeset/manual/capture.js';
import { selectManuals } from '../../typeset/manual/select.js';
import { outputAdvice } from '../../typeset/values/output-command.js';
import type { Invocation } from './arguments.js';
import { asText, plural } from './print.js';
import { readSettings } from './settings.js';

/** Replaces the file at once, so that a build under way never reads half of it. */
function save({ path, content, count, keptCount }: Capture, diagnostics: Diagnostics): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, content, { flag: 'wx' });
    renameSync(draft, path);
    const kept = keptCount > 0 ? `; ${keptCount} of them were there before, and still hold` : '';
    console.log(`Captured ${plural(count, 'value')} in ${path}${kept}`);
  } catch (error) {
    rmSync(draft, { force: true });
    diagnostics.error('unwritable-file', `Cannot write the values: ${String(error)}`, path);
  }
}

export async function run(invocation: Invocation): Promise<number> {
  const { site, strict } = await readSettings(invocation);
  const { isabelleOutput } = site;
  const diagnostics = new Diagnostics();
  const sources = selectManuals(site, diagnostics);
  const hint = `To make or find it, ${outputAdvice(sources.map(({ session }) => session))}`;
  if (!isabelleOutput)
    throw new UsageError(
      `isadoc capture needs --isabelle-output DIR, the folder with Isabelle's LaTeX. ${hint}`,
    );
  const options = { ...site, isabelleOutput, strict };
  const captures = sources
    .map((source) => captureManual(source, options, diagnostics))
    .filter(({ count }) => count > 0);
  if (captures.length === 0 && !fails(diagnostics.all, false)) {
    diagnostics.error(
      'no-values',
      'This folder has no values for these theories',
      options.isabelleOutput,
      hint,
    );
  }
  if (!fails(diagnostics.all, options.strict)) for (const each of captures) save(each, diagnostics);
  process.stderr.write(asText(diagnostics.all));
  return fails(diagnostics.all, options.strict) ? 1 : 0;
}
