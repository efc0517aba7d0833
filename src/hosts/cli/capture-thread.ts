// The entry of the thread that works out what to capture. The main thread stays free to show progress, and outlives a
// lack of memory.
import { parentPort, workerData } from 'node:worker_threads';
import { type Diagnostic, Diagnostics } from '../../base/source/diagnostics.js';
import type { SiteOptions } from '../../site/options.js';
import { type Capture, captureManual } from '../../typeset/manual/capture.js';
import { selectManuals } from '../../typeset/manual/select.js';

export type CaptureRequest = SiteOptions & { isabelleOutput: string };

export interface CaptureOutcome {
  captures: Capture[];
  diagnostics: Diagnostic[];
}

/** The name of each manual as its turn comes, and then the outcome. */
export type CaptureReply = { manual: string } | CaptureOutcome;

const send = (reply: CaptureReply): void => parentPort?.postMessage(reply);

const options = workerData as CaptureRequest;
const diagnostics = new Diagnostics();
const captures = selectManuals(options, diagnostics).map((source) => {
  send({ manual: source.name });
  return captureManual(source, options, diagnostics);
});
send({ captures: captures.filter(({ count }) => count > 0), diagnostics: diagnostics.all });
