import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { type Capture, captureManual } from '../manual/capture.js';
import { discoverManuals } from '../manual/discover.js';
import type { SiteOptions } from '../site/options.js';
import { fails, formatDiagnostic } from '../site/report.js';
import { Diagnostics } from '../source/diagnostics.js';

export interface CaptureOptions extends SiteOptions {
  isabelleOutput: string;
  strict: boolean;
}

/** Replaces the file at once, so that a build under way never reads half of it. */
function save({ path, content, count }: Capture, diagnostics: Diagnostics): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, content, { flag: 'wx' });
    renameSync(draft, path);
    console.log(`Captured ${count} ${count === 1 ? 'value' : 'values'} in ${path}`);
  } catch (error) {
    rmSync(draft, { force: true });
    diagnostics.error('unwritable-file', `Cannot write the values: ${String(error)}`, path);
  }
}

/** Runs `isadoc capture`, and gives its exit status. */
export function capture(options: CaptureOptions): number {
  const diagnostics = new Diagnostics();
  const { sources, sessions, allow = [] } = options;
  const found = sources.flatMap((path) => discoverManuals(path, allow, diagnostics));
  for (const name of sessions?.filter((wanted) => !found.some((source) => source.name === wanted)) ?? [])
    diagnostics.error('unknown-session', `There is no session ${name}`, sources[0] ?? '.');
  const captures = found
    .filter(({ name }) => sessions?.includes(name) ?? true)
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
  for (const diagnostic of diagnostics.all) console.error(formatDiagnostic(diagnostic));
  return fails(diagnostics.all, options.strict) ? 1 : 0;
}
