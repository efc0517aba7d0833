import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Builder, BuiltManual, ManualTask } from '../site/builder.js';
import type { SiteOptions } from '../site/options.js';

/** Functions cannot go to another thread, so it takes those from the configuration file itself. */
export type Request = { options: SiteOptions; config: string | undefined } | { task: ManualTask };
export type Reply = { built: BuiltManual | undefined } | { error: Error };

/** Beyond this, Eleventy on the main thread cannot keep up, and each thread holds a manual in memory. */
const MOST_THREADS = 4;

class ThreadBuilder implements Builder {
  // A manual's tree lives until its pages are made. With room for the young, less of it is copied on the way.
  readonly worker = new Worker(new URL('./builder-thread.js', import.meta.url), {
    resourceLimits: { maxYoungGenerationSizeMb: 96 },
  });
  config: string | undefined;

  async begin(options: SiteOptions): Promise<void> {
    const { antiquotations, rehypePlugins, ...plain } = options;
    await this.#ask({ options: plain, config: antiquotations || rehypePlugins ? this.config : undefined });
  }

  async build(task: ManualTask): Promise<BuiltManual> {
    const built = (await this.#ask({ task })) as BuiltManual;
    // A buffer arrives as bare bytes, which Eleventy would take for text.
    for (const asset of built.files.assets)
      if (typeof asset.content !== 'string') asset.content = Buffer.from(asset.content);
    return built;
  }

  async #ask(request: Request): Promise<BuiltManual | undefined> {
    this.worker.postMessage(request);
    const [reply] = (await once(this.worker, 'message')) as [Reply];
    if ('error' in reply) throw reply.error;
    return reply.built;
  }
}

/** Threads that build manuals while the main one loads and runs Eleventy. The first starts at once. */
export class BuilderPool {
  #threads = [new ThreadBuilder()];

  builders(manuals: number, config: string | undefined): Builder[] {
    const count = Math.max(1, Math.min(manuals, availableParallelism(), MOST_THREADS));
    while (this.#threads.length < count) this.#threads.push(new ThreadBuilder());
    for (const thread of this.#threads) thread.config = config;
    return this.#threads.slice(0, count);
  }

  /** Ends the threads. New ones start if the pool is used again. */
  async close(): Promise<void> {
    await Promise.all(this.#threads.splice(0).map(({ worker }) => worker.terminate()));
  }
}
