import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { Diagnostics } from '../../base/source/diagnostics.js';
import { UsageError } from '../../site/config/options.js';
import { fails } from '../../site/report.js';
import { type Capture, captureManual } from '../../typeset/manual/capture.js';
import { selectManuals } from '../../typeset/manual/select.js';
import type { Invocation } from './arguments.js';
import { asText, plural } from './print.js';
import { readSettings } from './settings.js';

/** Replaces the file at once, so that a build under way never reads half of it. */
function save({ path, content, count }: Capture, diagnostics: Diagnostics): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, content, { flag: 'wx' });
    renameSync(draft, path);
    console.log(`Captured ${plural(count, 'value')} in ${path}`);
  } catch (error) {
    rmSync(draft, { force: true });
    diagnostics.error('unwritable-file', `Cannot write the values: ${String(error)}`, path);
  }
}

export async function run(invocation: Invocation): Promise<number> {
  const { site, strict } = await readSettings(invocation);
  const { isabelleOutput } = site;
  if (!isabelleOutput)
    throw new UsageError("isadoc capture needs --isabelle-output DIR, the folder with Isabelle's LaTeX");
  const options = { ...site, isabelleOutput, strict };
  const diagnostics = new Diagnostics();
  const captures = selectManuals(options, diagnostics)
    .map((source) => captureManual(source, options, diagnostics))
    .filter(({ count }) => count > 0);
  if (captures.length === 0) {
    const hint = 'Give the folder that isabelle build -o document=pdf -o document_output=DIR wrote';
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
