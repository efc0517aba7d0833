import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';

/** What TeX made of a program: a DVI file in base 64, or its first error. */
export type Outcome = { dvi: string } | { error: string };

/** node-tikzjax's TeX is WebAssembly that sees only the files in its own archive. It reports on the console. */
const WORKER = `
const { parentPort, workerData } = require('node:worker_threads');
const engine = require(workerData);
parentPort.on('message', async (program) => {
  let log = '';
  console.log = (line) => { if (line !== program + '\\n' && log.length < 1e6) log += line + '\\n'; };
  await engine.load();
  const dvi = await engine.tex(program, { showConsole: true }).catch(() => undefined);
  parentPort.postMessage({ log, dvi: dvi?.toString('base64') });
});`;

function outcomeOf({ log, dvi }: { log: string; dvi: string | undefined }): Outcome {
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
    const workerData = createRequire(import.meta.url).resolve('node-tikzjax/dist/bootstrap.js');
    this.#worker ??= new Worker(WORKER, { eval: true, workerData, execArgv: [] });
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
