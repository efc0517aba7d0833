import { on } from 'node:events';
import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { type Diagnostic, Diagnostics } from '../../base/source/diagnostics.js';
import { UsageError } from '../../site/config/options.js';
import { buildsOf } from '../../site/releases/options.js';
import { fails } from '../../site/report.js';
import type { Capture } from '../../typeset/manual/capture.js';
import type { Invocation } from './arguments.js';
import type { CaptureOutcome, CaptureReply, CaptureRequest } from './capture-thread.js';
import { explainThreadError } from './out-of-memory.js';
import { adviceOnOutput } from './output-advice.js';
import { asText, plural } from './print.js';
import { progressLine } from './progress.js';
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

async function captureOnThread(request: CaptureRequest): Promise<CaptureOutcome> {
  const thread = new Worker(new URL('./capture-thread.js', import.meta.url), { workerData: request });
  const progress = progressLine();
  let manual = '';
  try {
    for await (const [reply] of on(thread, 'message', { close: ['exit'] }) as AsyncIterable<[CaptureReply]>) {
      if ('captures' in reply) return reply;
      manual = reply.manual;
      progress.announce(`Capturing ${manual}`);
    }
    throw new Error(`The thread that captured ${manual} has ended`);
  } catch (error) {
    throw explainThreadError(error, manual);
  } finally {
    progress.clear();
  }
}

export async function run(invocation: Invocation): Promise<number> {
  const { site, strict } = await readSettings(invocation);
  // Of several releases, only the newest is still being written.
  const [newest = site] = buildsOf(site);
  // Functions cannot go to another thread, and capturing needs none.
  const { antiquotations: _antiquotations, rehypePlugins: _plugins, isabelleOutput, ...options } = newest;
  const hint = (): string => `To get it, ${adviceOnOutput(newest)}`;
  if (!isabelleOutput)
    throw new UsageError(
      `isadoc capture needs --isabelle-output DIR, the folder with Isabelle's LaTeX. ${hint()}`,
    );
  const { captures, diagnostics: ofReading } = await captureOnThread({ ...options, isabelleOutput });

  const ofSaving = new Diagnostics();
  const all = (): Diagnostic[] => [...ofReading, ...ofSaving.all];
  if (captures.every(({ count, keptCount }) => count === keptCount) && !fails(ofReading, false))
    ofSaving.error(
      'no-values',
      'This folder has no current LaTeX with values for these theories',
      isabelleOutput,
      hint(),
    );
  if (!fails(all(), strict)) for (const each of captures) save(each, ofSaving);
  process.stderr.write(asText(all()));
  return fails(all(), strict) ? 1 : 0;
}
