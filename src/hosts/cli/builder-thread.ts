// The entry of a worker thread: it answers each request of `ThreadBuilder` in turn.
import { parentPort } from 'node:worker_threads';
import type { ManualFacts, ManualNames } from '../../site/builder.js';
import { loadConfig } from '../../site/config/load.js';
import { ManualBuilder } from '../../site/manual-builder.js';
import type { Reply, Request } from './builder-pool.js';

const builder = new ManualBuilder();

function send(reply: Reply): void {
  parentPort?.postMessage(reply);
}

async function answer({ task, outside, beginning }: Request): Promise<ManualNames | ManualFacts> {
  if (beginning) {
    const { antiquotations, rehypePlugins } =
      beginning.config === undefined ? {} : await loadConfig(beginning.config);
    builder.begin({ ...beginning.options, antiquotations, rehypePlugins });
  }
  if (!outside) return builder.prepare(task, (step) => send({ step }));
  return builder.finish(task, outside, {
    ahead: (ahead) => send({ ahead }),
    files: (files) => send({ files }),
    data: (data) => send({ data }),
  });
}

parentPort?.on('message', async (request: Request) => {
  const reply = await answer(request).then(
    (result): Reply => ({ result }),
    (error: unknown): Reply => ({ error: error instanceof Error ? error : new Error(String(error)) }),
  );
  send(reply);
});
