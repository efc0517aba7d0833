import { Worker } from 'node:worker_threads';
import { packageFile } from '../../../base/package-files.js';
import type { TexReply } from './tex-thread.js';

/** What TeX made of a program: a DVI file in base 64, or its first error. */
export type Outcome = { dvi: string } | { error: string };

/** Its compiled form, which the bundled command line starts too. */
const THREAD = packageFile('dist/typeset/figures/tikz/tex-thread.js');

function outcomeOf({ log, dvi }: TexReply): Outcome {
  const [, error, context = ''] = /^! (.*)\n(.*)/m.exec(log.slice(log.lastIndexOf('This is e-TeX'))) ?? [];
  if (error === undefined) return dvi ? { dvi } : { error: 'TeX drew nothing' };
  const macro = error.startsWith('Undefined control') ? context.slice(context.lastIndexOf('\\')).trim() : '';
  return { error: `${error.replace(/\.$/, '')} ${macro}`.trim() };
}

/** Runs TeX in a thread of its own, which starts with the first picture. */
export class TexEngine {
  #worker: Worker | undefined;

  /** Rejects where the fault may not recur, as when time runs out. */
  async run(program: string, seconds: number): Promise<Outcome> {
    this.#worker ??= new Worker(THREAD, { execArgv: [] });
    const worker = this.#worker;
    let timer: NodeJS.Timeout | undefined;
    try {
      return await new Promise((resolve, reject) => {
        timer = setTimeout(() => reject(new Error(`TeX did not finish within ${seconds} s`)), seconds * 1000);
        worker.once('message', (reply) => resolve(outcomeOf(reply))).once('error', reject);
        worker.postMessage(program);
      });
    } catch (error) {
      await this.stop();
      throw error;
    } finally {
      clearTimeout(timer);
      worker.removeAllListeners('message').removeAllListeners('error');
    }
  }

  async stop(): Promise<void> {
    await this.#worker?.terminate();
    this.#worker = undefined;
  }
}
