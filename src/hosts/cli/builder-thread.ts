// The entry of a worker thread: it answers each request of `ThreadBuilder` in turn.
import { parentPort, workerData } from 'node:worker_threads';
import { OutdatedBuild } from '../../site/builder.js';
import { loadConfig } from '../../site/config/load.js';
import { ManualBuilder } from '../../site/manual-builder.js';
import type { Reply, Request, Result } from './builder-pool.js';

const outdatedFlag: Int32Array = workerData;
const builder = new ManualBuilder(() => Atomics.load(outdatedFlag, 0) === 1);

function send(reply: Reply): void {
  parentPort?.postMessage(reply);
}

async function answer({ task, order, beginning }: Request): Promise<Result> {
  if (beginning) {
    const config = beginning.config === undefined ? {} : await loadConfig(beginning.config);
    const release = config.releases?.find(({ name }) => name === beginning.options.release);
    const { antiquotations, rehypePlugins } = { ...config, ...release };
    builder.begin({ ...beginning.options, antiquotations, rehypePlugins });
  }
  if (order.method === 'survey') return builder.survey(task);
  if (order.method === 'abridge') return builder.abridge(task);
  if (order.method === 'prepare') return builder.prepare(task, (step) => send({ step }));
  return builder.finish(task, order.outside, {
    ahead: (ahead) => send({ ahead }),
    files: (files) => send({ files }),
    data: (data) => send({ data }),
  });
}

/** An error loses its class on the way to another thread. */
function failureReply(error: unknown): Reply {
  if (error instanceof OutdatedBuild) return { hasGivenUp: true };
  return { error: error instanceof Error ? error : new Error(String(error)) };
}

parentPort?.on('message', async (request: Request) => {
  const reply = await answer(request).then((result): Reply => ({ result }), failureReply);
  send(reply);
});
