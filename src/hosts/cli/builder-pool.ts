import { on } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import {
  type Builder,
  type ManualFacts,
  type ManualNames,
  type ManualTask,
  OutdatedBuild,
  type Outlet,
  type OutsideNames,
  type SiteFiles,
} from '../../site/builder.js';
import type { BarePage } from '../../site/data.js';
import type { DataFile } from '../../site/data-file.js';
import type { BuildOptions } from '../../site/options.js';
import type { Inventory } from '../../site/releases/inventory.js';
import { tuneEngine } from './engine-flags.js';
import { explainThreadError } from './out-of-memory.js';

/** Which of a builder's methods to call. */
type Order =
  | { method: 'survey' }
  | { method: 'abridge' }
  | { method: 'prepare' }
  | { method: 'finish'; outside: OutsideNames };

export type Result = Inventory | BarePage[] | ManualNames | ManualFacts;

export interface Request {
  task: ManualTask;
  order: Order;
  /** Comes with a build's first task. Functions cannot go to another thread, so it takes those from `config`. */
  beginning: { options: BuildOptions; config: string | undefined } | undefined;
}

export type Reply =
  | { step: string }
  | { ahead: BarePage[] }
  | { files: SiteFiles<BarePage> }
  | { data: DataFile[] }
  | { result: Result }
  | { hasGivenUp: true }
  | { error: Error };

/** Beyond this, Eleventy on the main thread cannot keep up, and each thread holds a manual in memory. */
const MOST_THREADS = 4;

class ThreadBuilder implements Builder {
  /** Set to 1 while a further build waits. It is shared memory, since a busy thread hears no message. */
  readonly outdatedFlag = new Int32Array(new SharedArrayBuffer(4));
  // A manual's tree lives until its pages are made. In a larger young generation, V8 copies it less often meanwhile.
  readonly worker = new Worker(new URL('./builder-thread.js', import.meta.url), {
    workerData: this.outdatedFlag,
    resourceLimits: { maxYoungGenerationSizeMb: 96 },
  });
  config: string | undefined;

  #beginning: Request['beginning'];
  #onStep: ((step: string) => void) | undefined;
  #hasEnded = false;
  #error: unknown;

  constructor(tunesEngine: boolean) {
    if (tunesEngine) this.worker.once('online', tuneEngine);
    this.worker.on('error', (error) => {
      this.#error = error;
    });
    this.worker.once('exit', () => {
      this.#hasEnded = true;
    });
  }

  begin({ antiquotations, rehypePlugins, ...options }: BuildOptions): void {
    this.#beginning = { options, config: antiquotations || rehypePlugins ? this.config : undefined };
  }

  survey(task: ManualTask): Promise<Inventory> {
    return this.#ask(task, { method: 'survey' }) as Promise<Inventory>;
  }

  abridge(task: ManualTask): Promise<BarePage[]> {
    return this.#ask(task, { method: 'abridge' }) as Promise<BarePage[]>;
  }

  prepare(task: ManualTask, onStep?: (step: string) => void): Promise<ManualNames> {
    this.#onStep = onStep;
    return this.#ask(task, { method: 'prepare' }) as Promise<ManualNames>;
  }

  finish(task: ManualTask, outside: OutsideNames, outlet: Outlet): Promise<ManualFacts> {
    return this.#ask(task, { method: 'finish', outside }, outlet) as Promise<ManualFacts>;
  }

  #ask(task: ManualTask, order: Order, outlet?: Outlet): Promise<Result> {
    return this.#exchange(task, order, outlet).catch((error: unknown) => {
      throw explainThreadError(this.#error ?? error, task.name);
    });
  }

  async #exchange(task: ManualTask, order: Order, outlet?: Outlet): Promise<Result> {
    this.worker.postMessage({ task, order, beginning: this.#beginning } satisfies Request);
    this.#beginning = undefined;
    const replies = this.#hasEnded ? [] : on(this.worker, 'message', { close: ['exit'] });
    for await (const [reply] of replies as AsyncIterable<[Reply]>) {
      if ('error' in reply) throw reply.error;
      if ('hasGivenUp' in reply) throw new OutdatedBuild();
      if ('result' in reply) return reply.result;
      if ('step' in reply) this.#onStep?.(reply.step);
      else if ('files' in reply) outlet?.files(withBuffers(reply.files));
      else if ('data' in reply) outlet?.data(reply.data);
      else outlet?.ahead(reply.ahead);
    }
    throw new Error(`The thread that built ${task.name} has ended`);
  }
}

/** A buffer arrives as bare bytes, which Eleventy would take for text. */
function withBuffers(files: SiteFiles<BarePage>): SiteFiles<BarePage> {
  for (const asset of files.assets)
    if (typeof asset.content !== 'string') asset.content = Buffer.from(asset.content);
  return files;
}

interface PoolUse {
  /** Whether the first thread starts up while the command itself is loaded. */
  startsAtOnce: boolean;
  /** A preview runs the same code again and again, for which V8's own settings are the quicker. */
  buildsOnce: boolean;
}

/** Threads that build manuals while the main one loads and runs Eleventy. */
export class BuilderPool {
  readonly #threads: ThreadBuilder[];
  readonly #buildsOnce: boolean;

  constructor({ startsAtOnce, buildsOnce }: PoolUse) {
    this.#buildsOnce = buildsOnce;
    this.#threads = startsAtOnce ? [new ThreadBuilder(buildsOnce)] : [];
  }

  builders(manuals: number, config: string | undefined): Builder[] {
    const count = Math.max(1, Math.min(manuals, availableParallelism(), MOST_THREADS));
    while (this.#threads.length < count) this.#threads.push(new ThreadBuilder(this.#buildsOnce));
    for (const thread of this.#threads) thread.config = config;
    return this.#threads.slice(0, count);
  }

  /** Tells the threads whether the sources have changed since their build began. */
  setOutdated(isOutdated: boolean): void {
    for (const { outdatedFlag } of this.#threads) Atomics.store(outdatedFlag, 0, Number(isOutdated));
  }

  /** Ends the threads. New ones start if the pool is used again. */
  async close(): Promise<void> {
    await Promise.all(this.#threads.splice(0).map(({ worker }) => worker.terminate()));
  }
}
