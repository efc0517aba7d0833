// The entry of a worker thread: it answers each request of `ThreadBuilder` in turn.
import { setFlagsFromString } from 'node:v8';
import { parentPort } from 'node:worker_threads';
import { loadConfig } from '../config/load.js';
import type { BuiltManual } from '../site/builder.js';
import { ManualBuilder } from '../site/manual-builder.js';
import type { Reply, Request } from './builder-pool.js';

// A build spreads its time over so much code that inlining takes longer to compile than it saves.
// It holds for the whole process. Set any sooner, it would void the compiled code that Node starts a thread with.
setFlagsFromString('--no-turbo-inlining');

const builder = new ManualBuilder();

async function answer({ task, beginning }: Request): Promise<BuiltManual> {
  if (beginning) {
    const { antiquotations, rehypePlugins } =
      beginning.config === undefined ? {} : await loadConfig(beginning.config);
    builder.begin({ ...beginning.options, antiquotations, rehypePlugins });
  }
  return builder.build(task, (ahead) => parentPort?.postMessage({ ahead } satisfies Reply));
}

parentPort?.on('message', async (request: Request) => {
  const reply = await answer(request).then(
    (built): Reply => ({ built }),
    (error: unknown): Reply => ({ error: error instanceof Error ? error : new Error(String(error)) }),
  );
  parentPort?.postMessage(reply);
});
